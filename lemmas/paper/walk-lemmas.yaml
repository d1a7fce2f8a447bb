# The paper's own route to Theorem 2: the walk, its blocks and the estimates of Appendix A.
- {outline: outlines/walk.outline, folder: paper/walk}
- {outline: outlines/extrema.outline, folder: paper/walk}
- {outline: outlines/oscillation.outline, folder: paper/walk}
- {outline: outlines/blocks.outline, folder: paper/walk}
- {outline: outlines/second-scale.outline, folder: paper/walk}
- {outline: outlines/rotation-blocks.outline, folder: paper/walk}
- {outline: outlines/target.outline, folder: paper/walk}
- {outline: outlines/period-one.outline, folder: paper/walk}

# The index n is the order.
- path: paper/walk/target-small-orders.yaml
  args:
    - prove
    - >-
      s(n)^2 != n implies (greatest(A, 0, s(n), E(n, A)) - least(A, 0, s(n), E(n, A))
      + (1 - frac(sqrt(n)))*(floor((n - s(n)^2)/2) + 1) < s(n) - 1 iff n > 10)
    - --def=s(r) = floor(sqrt(r))
    - --def=E(r, A) = sum(j, A - s(r), A - 1, frac(j*frac(sqrt(r))))
    - --from=2
    - --to=168

- path: paper/walk/lemma-15b-as-printed.yaml
  cites: Cloitre 2026, Lemma 15(b), as printed
  expect: refuted
  args:
    - prove
    - >-
      beta(n) = 0 or all(m, 0, s(n), sum(k, 1, n - 1, if(floor(k/sqrt(n)) = m and frac(k/sqrt(n)) < beta(n), 1, 0))
      = floor((n - s(n)^2)/2) + if(frac(m*beta(n)) >= frac(s(n)*beta(n)), 1, 0))
    - --def=s(r) = floor(sqrt(r))
    - --def=beta(r) = frac(sqrt(r))
    - --from=2
    - --to=500

- path: paper/walk/theorem-2-boundary-as-cited.yaml
  cites: Cloitre 2026, proof of Theorem 2, as printed
  expect: refuted
  args:
    - prove
    - >-
      s(n) >= 3 and t(n) in {1, 2, 2*s(n) - 1, 2*s(n)} implies
      greatest(A, 0, s(n), E(n, A)) - least(A, 0, s(n), E(n, A)) + (1 - frac(sqrt(n)))*(floor(t(n)/2) + 1) < s(n) - 1
    - --def=s(r) = floor(sqrt(r))
    - --def=t(r) = r - s(r)^2
    - --def=E(r, A) = sum(j, A - s(r), A - 1, frac(j*sqrt(r)))
    - --from=2
    - --to=500
