# needs: Portico
# A DEVS server answers the requests of a plain HLA federate, in simulated time.
version: 1
model: request-reply/Service.java
until: 20
hla:
  federation: RequestReply
  federate: server
  fom: request-reply/RequestReply.xml
  externals:
    client:
      time: event-driven
      lookahead: 0.5
      startPoints: [Ready]
      source: request-reply/Client.java
  subscribe:
    - port: requests
      interaction: Request
  publish:
    - port: replies
      interaction: Reply
      names: {waited: QueueingTime}
