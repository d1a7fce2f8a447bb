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

# The supremum and the infimum of the sawtooth, from Table 1.
- ids: &extrema [lemma-10, remark-11, remark-11-criterion]
  values: [r = 2, U = 1 + sqrt(2)/2, L = 1 - sqrt(2)/2]
- ids: *extrema
  values: [r = 3, U = 4 - sqrt(3), L = sqrt(3) - 1]

# The least order of the middle range.
- {ids: [lemma-19], values: [r = 5479, n = 5480], steps: 1000000}

# A Beatty solution of the triple-nested equation that is none of the strong one.
- {ids: [theorem-7, theorem-7-padded, corollary-36-chain], values: [r = 2, c = 1/sqrt(2), d = 4/5, k = 2]}
- {ids: [corollary-36], values: [r = 2, a(x) = floor(x/sqrt(2) + 4/5), k = 2]}

# The two affine solutions of the continuous equation.
- {ids: [theorem-5b], values: [r = 2, f(x) = x/sqrt(2) + (sqrt(2) - 1)/2], steps: 400000}
- {ids: [nested-injective], values: [r = 2, f(x) = x/sqrt(2) + (sqrt(2) - 1)/2]}
- {ids: [theorem-5a], values: [r = 3, c = 1/sqrt(3), d = (sqrt(3) - 1)/2]}
- {ids: [theorem-5a], values: [r = 3, c = -1/sqrt(3), d = -(sqrt(3) + 1)/2]}
