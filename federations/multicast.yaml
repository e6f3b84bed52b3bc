# Multicast on a torus, with the nodes in one federate and the links in another. Requests and
# answers take 0.1, which is the lookahead. Add 'topology: FILE' for a GraphML or GML network.
version: 1
model: multicast
parameters:
  side: 8
until: 1000
federates:
  nodes: node[*]
  links: link[*]
