# Values that meet the hypotheses of the paper's statements, where sampling cannot find or cannot confirm any.
#
#   ids     the certificates that the row is for
#   values  definitions of some of their variables and arbitrary functions; the rest are sampled. A value may use the
#           claim's definitions and the values before it. One for an inner quantifier is offered to its search.
#   steps   a larger budget for evaluating each part
#   empty   in place of values: a hypothesis, as the test spells it, that nothing meets

# Whether r is an even square is a statement about every k.
- {ids: [theorem-2, theorem-2-padded], values: [r = 16]}
- {ids: [theorem-2, theorem-2-padded], values: [r = 2]}
- {ids: [theorem-2, theorem-2-padded], values: [r = 9]}
- {ids: [theorem-2, theorem-2-padded], values: [r = 43]}

# The supremum and the infimum of the sawtooth, from Table 1.
- ids: [lemma-10, remark-11, remark-11-criterion, theorem-3]
  values: [r = 2, U = 1 + sqrt(2)/2, L = 1 - sqrt(2)/2]
- ids: [lemma-10, remark-11, remark-11-criterion, theorem-3, lemma-24]
  values: [r = 3, U = 4 - sqrt(3), L = sqrt(3) - 1]
- {ids: [shift-sets-strictly-grow], values: [r = 3, high = 4 - sqrt(3), low = sqrt(3) - 1]}

# A shift inside J_3, and one far outside it.
- ids: [theorem-3, lemma-24, shift-sets-defect, slope-forced, slope-forced-depth-1, nested-slope]
  values: [r = 3, U = 4 - sqrt(3), L = sqrt(3) - 1, c = 1/sqrt(3), d = 7/8, k = 1]
- ids: [theorem-3, lemma-24]
  values: [r = 3, U = 4 - sqrt(3), L = sqrt(3) - 1, c = 1/sqrt(3), d = 1]

# Shifts of J_5 that do and do not work from n = 1, and an interval within J_5.
- {ids: [remark-26-order-5], values: [d = 11/10]}
- {ids: [remark-26-order-5, orders-above-square, corollary-25], values: [t = 2, r = 5, d = 9/8, u = 11/10, v = 9/8]}

# The order with a single Beatty solution.
- {ids: [corollary-25], values: [r = 2, x = 1/sqrt(2), y = sqrt(2)/2]}

# By Theorem 2 the last sentence of Proposition 12 is about no order.
- {ids: [proposition-12], empty: (maxP - minP) > (alpha - 1)}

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

# A defect that a repeated value absorbs.
- {ids: [constant-between], values: [r = 2, c = 1/sqrt(2), d = 4/5, k = 2]}

# Solutions of recurrences.
- {ids: [greedy-earliest], values: [a(x) = g(x)]}
- {ids: [greedy-earliest], values: ["a(x) = if(x < 1, 0, floor((x + 1)/sqrt(2)))"]}
- {ids: [hofstadter-unique], values: [G(x) = F(x)]}
- ids: [remark-43, pell-identities]
  values:
    - p(k) = ((1 + sqrt(2))^k - (1 - sqrt(2))^k)/(2*sqrt(2))
    - q(k) = if(k < 0, 0, ((1 + sqrt(2))^k + (1 - sqrt(2))^k)/2)
- {ids: [denominators-silver], values: ["q(k) = nth(k + 2, 0, 1, 2, 5, 12)"]}
- {ids: [denominators-r3], values: ["q(k) = nth(k + 2, 0, 1, 1, 2, 5, 7, 19)"]}

# A ratio that the greedy sequence comes back to.
- {ids: [greedy-limit-points, greedy-limit-points-as-printed], values: [x = 7/10], steps: 300000}

# A block of the rotation by sqrt(2) - 1, and a root of period one.
- ids: [lemma-44a]
  values: [gamma = sqrt(2) - 1, m = 1, p = 3, L = 2, delta = 3*gamma - 1, eta = 1 - 2*gamma]
- {ids: [lemma-44b], values: [gamma = sqrt(2) - 1, m = 1, p = 3, q = 4]}
- {ids: [lemma-44b], values: [gamma = sqrt(5) - 2, m = 1, p = 5, q = 8]}
- {ids: [remark-13-period], values: [r = 10]}

# Supporting lemmas.
- {ids: [iterate-monotone], values: [f(x) = floor(x/2)]}
- {ids: [window-continuous], values: [r = 2, f(x) = abs(x)], steps: 200000}
- {ids: [mechanical-period], values: [c = 2/3, d = 1/5, p = 3, N = 1]}
- {ids: [quotient-step], values: [x = sqrt(2), k = 0, y = sqrt(2), m = 1, z = 1 + sqrt(2)]}
- {ids: [rotation-dense, rotation-small-step], values: [x = sqrt(2)]}
- {ids: [padding-harmless, arcs-sufficient], values: [r = 2, d = 4/5, k = 2]}
- {ids: [last-arc-attained], values: [r = 2, theta = 1/sqrt(2)]}
- {ids: [constant-quotient], values: [q = 2, x(k) = sqrt(2) - 1]}
