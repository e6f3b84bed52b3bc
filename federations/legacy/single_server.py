"""A single server with exponential service times."""

import collections
import math
import random

import fedevs

fed = fedevs.connect()
rng = random.Random(fed.seed)
jobs = collections.deque()
departure = math.inf
busy = last = 0.0
fed.result("utilization", lambda: (busy + bool(jobs) * (fed.time - last)) / (fed.time or 1))

while fed.await_input(departure):
    busy += bool(jobs) * (fed.time - last)
    last = fed.time
    if fed.time == departure:
        fed.send("done", jobs.popleft())
        departure = math.inf
    jobs.extend(job for _, job in fed.poll())
    if jobs and departure == math.inf:
        departure = fed.time + rng.expovariate(fed.parameters["serviceRate"])
