# The dual cache with a federate for each client, for the proxy and for the aggregator.
version: 1
model: dual-cache
parameters:
  clients: 8
  rate: 2
until: 100_000
seed: 1
federates:
  client0: client[0]
  client1: client[1]
  client2: client[2]
  client3: client[3]
  client4: client[4]
  client5: client[5]
  client6: client[6]
  client7: client[7]
  proxy: proxy
  aggregator: aggregator
