# First compile it, in this folder: cc -I../../clients -o room room.c
# The room of legacy-java.yaml as a C program, with the weather from a spreadsheet.
version: 1
until: 1440 # minutes
components:
  weather:
    csv: weather.csv
  room:
    command: [./room]
    step: 0.05
    inputs: {heater: boolean, outside: double}
    outputs: {temperature: double}
    results: [heatingTime]
  thermostat: Thermostat.java
couplings:
  - {from: weather.outside, to: room.outside}
  - {from: room.temperature, to: thermostat.temperature}
  - {from: thermostat.heater, to: room.heater}
