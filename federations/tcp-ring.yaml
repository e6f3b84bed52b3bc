# The TCP ring in two halves. Only the links between routers 4 and 5, and between 9 and 0, are cut.
# A packet takes at least 1.0 to cross them, which is the lookahead.
version: 1
model: tcp-ring
parameters:
  routers: 10
  nodes: 7
until: 1000
federates:
  east: ["router[0..4]", "node[0..34]"]
  west: ["router[5..9]", "node[35..69]"]
