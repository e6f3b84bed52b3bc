# A time-stepped thermal model, which knows nothing of Fedevs, under a DEVS thermostat.
# In theory a cycle lasts 30 * (ln(16 / 14) + ln(11 / 9)) = 10.03 minutes. The thermostat sees
# the temperature only once a step, so it switches a little late.
version: 1
until: 1440 # minutes
components:
  room: legacy/Room.java
  thermostat: legacy/Thermostat.java
couplings:
  - {from: room.temperature, to: thermostat.temperature}
  - {from: thermostat.heater, to: room.heater}
