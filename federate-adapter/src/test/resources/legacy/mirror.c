/* Does what mirror.py does: sends each value back as long after its arrival as 'delay' says. */
#include "fedevs.h"

int main(void) {
  double count = 0;
  char whole[32];
  puts("a banner, printed before connecting");
  fedevs_connect();
  puts("a progress note");
  fedevs_result("count", &count);
  fedevs_send_string("text", fedevs_string(fedevs_parameter("greeting")));
  if (!fedevs_advance_to(2)) return 0;
  do {
    for (; fedevs_poll(); count++) {
      const char *value = fedevs_value();
      if (fedevs_port_is("text")) {
        fedevs_send_string("text", fedevs_string(value));
      } else if (fedevs_port_is("whole")) {
        snprintf(whole, sizeof whole, "%lld", fedevs_integer(value));
        fedevs_send_json("whole", whole);
      } else if (fedevs_port_is("point")) {
        fedevs_send_number("number", fedevs_number(fedevs_field(value, "y")) +
                                         fedevs_number(fedevs_item(fedevs_field(value, "more"), 1)));
      } else {
        fedevs_send_number("number", fedevs_number(value));
      }
      fedevs_stamp(fedevs_time() + fedevs_number(fedevs_parameter("delay")));
    }
  } while (fedevs_await_input(INFINITY));
  return 0;
}
