format: 1
id: lemma-15b-as-printed
kind: counterexample
cites: Cloitre 2026, Lemma 15(b), as printed
claim:
  defs:
    - s(r) = floor(sqrt(r))
    - beta(r) = frac(sqrt(r))
  formula: beta(n) = 0 or all(m, 0, s(n), sum(k, 1, n - 1, if(floor(k/sqrt(n)) = m and frac(k/sqrt(n)) < beta(n), 1, 0)) = floor((n - s(n)^2)/2) + if(frac(m*beta(n)) >= frac(s(n)*beta(n)), 1, 0))
  from: 2
  at: 2
  least: true
proof: {}
