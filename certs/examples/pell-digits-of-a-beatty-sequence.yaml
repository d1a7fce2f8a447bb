format: 2
id: pell-digits-of-a-beatty-sequence
kind: automata
cites: OEIS A003151
claim:
  defs:
    - S(k) = floor(k*(1 + sqrt(2)))
  formula: "forall n >= 1: (exists k >= 1: S(k) = n) iff pell(n) matches \".*[12]0(00)*\""
proof:
  slope: -1 + sqrt(2)
