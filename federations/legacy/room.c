/* A heated room that loses heat to the outside, solved by Euler's method. */
#include "fedevs.h"

int main(void) {
  double temperature = 20, outside = 5, heater = 0, heating_time = 0;
  fedevs_connect();
  fedevs_result("heatingTime", &heating_time);
  fedevs_send_number("temperature", temperature);
  double minutes = fedevs_step_size();
  while (fedevs_step()) {
    while (fedevs_poll()) {
      if (fedevs_port_is("heater")) heater = fedevs_number(fedevs_value());
      if (fedevs_port_is("outside")) outside = fedevs_number(fedevs_value());
    }
    temperature += minutes * (outside + 25 * heater - temperature) / 30;
    heating_time += minutes * heater;
    fedevs_send_number("temperature", temperature);
  }
  return 0;
}
