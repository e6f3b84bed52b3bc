# A model composed of two Java files: an M/M/1 queue behind a delay, whose mean stay is 2.5.
version: 1
components:
  door:
    model: bakery/Door.java
    count: 2
    parameters: {meanGap: 4}
  till: bakery/Till.java
couplings:
  - from: door.customers
    to: till.queue
    delay: 0.5
until: 100_000
federates:
  street: door
  shop: till
