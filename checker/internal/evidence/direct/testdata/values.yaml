# Values that meet the hypotheses of the paper's statements, where sampling cannot find or cannot confirm any.
#
#   ids     the certificates that the row is for
#   values  definitions of some of their variables and arbitrary functions; the rest are sampled. A value may use the
#           claim's definitions and the values before it. One for an inner `exists` is offered to its search.
#   steps   a larger budget for evaluating each part
#   empty   in place of values: a hypothesis, as the test spells it, that nothing meets

# Whether r is an even square is a statement about every k.
- {ids: [theorem-2, theorem-2-padded], values: [r = 16]}
- {ids: [theorem-2, theorem-2-padded], values: [r = 2]}
- {ids: [theorem-2, theorem-2-padded], values: [r = 9]}
- {ids: [theorem-2, theorem-2-padded], values: [r = 43]}
