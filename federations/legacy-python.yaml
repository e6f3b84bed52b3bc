# needs: python3
# An event-driven queue in Python, fed by a DEVS generator. It is an M/M/1 queue, so a job's mean
# response is 1 / (serviceRate - rate) = 2, plus the 0.25 that it takes to leave.
version: 1
until: 20_000
components:
  generator:
    model: legacy/Generator.java
    parameters: {rate: 0.5}
  queue:
    command: [python3, -B, legacy/single_server.py]
    environment: {PYTHONPATH: ../clients}
    parameters: {serviceRate: 1.0}
    inputs:
      jobs: {id: long, born: double}
    outputs:
      done: {id: long, born: double}
    results: [utilization]
    lookahead: 0.25
  sink: legacy/Sink.java
couplings:
  - {from: generator.jobs, to: queue.jobs}
  - {from: queue.done, to: sink.done}
