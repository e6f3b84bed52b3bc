# The dual cache with a federate for each client, for the proxy and for the aggregator.
version: 1
model: dual-cache
parameters:
  clients: 8
  rate: 2
until: 100_000
seed: 1
federates: 10
