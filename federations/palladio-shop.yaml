# A DEVS network drives a Palladio model, each in its own federate. A client's round trip is the
# shop's response time, 20 ms each way, and a little over 5 ms on the uplink.
version: 1
until: 300 # seconds
components:
  network: palladio/AccessNetwork.java
  shop:
    model: ../examples/palladio/shop
    parameters: {workloads: false}
couplings:
  - {from: network.requests, to: shop.start, delay: 0.02}
  - {from: shop.completion, to: network.replies, delay: 0.02}
federates:
  clients: [network]
  datacentre: [shop]
