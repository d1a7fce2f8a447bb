# The structure of the walk, order by order. The index n is the order, and each
# definition takes it as its first argument r.

- path: paper/structure/remark-13-minimum.yaml
  cites: Cloitre 2026, Remark 13
  args:
    - prove
    - all(j, 0, n^2, P(n^2 + 1, j) >= 0)
    - --def=P(r, j) = sum(k, 1, j, frac(k/sqrt(r)) + frac((r - k)/sqrt(r)) - 1)
    - --from=1
    - --to=22

- path: paper/structure/lemma-15a.yaml
  cites: Cloitre 2026, Lemma 15(a)
  args:
    - prove
    - frac(sqrt(n)) = 0 or blocks(n, sqrt(n), 1/sqrt(n), frac(sqrt(n)))
    - --def=blocks(r, alpha, c, beta) = all(k, 1, r - 1, frac(k*c) < beta iff k < (floor(k*c) + beta)*alpha)
    - --from=2
    - --to=500

# Lemmas 15 to 17 and the bound that they give share one pass along each walk.
- path: paper/structure/lemmas-15-to-17.yaml
  cites: Cloitre 2026, Lemmas 15(b, c), 16 and 17, and the bound on osc P that follows
  args:
    - prove
    - beta(n) = 0 or (runs(n) and extremes(n) and secondScale(n) and window(n) and bound(n))
    - --def=s(r) = floor(sqrt(r))
    - --def=beta(r) = frac(sqrt(r))
    - --def=t(r) = r - s(r)^2
    - --def=u(r) = floor(t(r)/2)
    - --def=F(r, m) = floor(m*sqrt(r))
    - --def=turn(r, m) = frac(m*beta(r))
    - --def=P(r, j) = sum(k, 1, j, beta(r) - if(frac(k/sqrt(r)) < beta(r), 1, 0))
    - --def=C(r, j) = j*beta(r) - P(r, j)
    - --def=H(r, m) = P(r, F(r, m))
    - --def=run(r, m) = u(r) + if(turn(r, m) >= turn(r, s(r)), 1, 0)
    - --def=N(r, m) = sum(j, 0, m - 1, if(turn(r, j) < turn(r, s(r)), 1, 0))
    - --def=G(r, m) = m*(s(r)*beta(r) - t(r) + floor(s(r)*beta(r))) + N(r, m) + beta(r)*floor(m*beta(r))
    - --def=E(r, A) = sum(j, A - s(r), A - 1, turn(r, j))
    - --def=maxP(r) = greatest(j, 0, r - 1, P(r, j))
    - --def=minP(r) = least(j, 0, r - 1, P(r, j))
    - --def=oscE(r) = greatest(A, 0, s(r), E(r, A)) - least(A, 0, s(r), E(r, A))
    - --def=runs(r) = all(m, 0, s(r), C(r, min(F(r, m + 1), r - 1)) - C(r, F(r, m)) = run(r, m) - if(m = s(r), 1, 0))
    - >-
      --def=extremes(r) = maxP(r) = greatest(m, 0, s(r), H(r, m))
      and minP(r) = least(m, 0, s(r), H(r, m) - (1 - beta(r))*min(run(r, m), r - 1 - F(r, m)))
    - >-
      --def=secondScale(r) = all(m, 1, s(r), H(r, m) - H(r, 0) = G(r, m) - G(r, 0))
      and s(r)*beta(r) - t(r) + floor(s(r)*beta(r)) + turn(r, s(r)) + beta(r)^2 = 0
    - >-
      --def=window(r) = all(A, 1, s(r), H(r, A) + E(r, A) + beta(r)*turn(r, A) = E(r, 0) and E(r, A) + E(r, s(r) + 1 - A) = s(r) - 1)
      and maxP(r) - least(m, 0, s(r), H(r, m)) <= oscE(r) + beta(r)
    - --def=bound(r) = maxP(r) - minP(r) <= oscE(r) + beta(r) + (1 - beta(r))*(u(r) + 1)
    - --from=2
    - --to=500

- path: paper/structure/lemma-15b-as-printed.yaml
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

- path: paper/structure/boundary-target.yaml
  cites: Cloitre 2026, the target inequality of Lemma 18, and osc E in its four families
  args:
    - prove
    - >-
      beta(n) = 0 or ((oscE(n) + (1 - beta(n))*(floor(t(n)/2) + 1) < s(n) - 1 iff n > 10)
      and (s(n) >= 3 and t(n) <= 2 implies oscE(n) = s(n)*(1 - s(n)*beta(n)))
      and (s(n) >= 3 and t(n) >= 2*s(n) - 1 implies oscE(n) = max(s(n)*(1 - beta(n)), (s(n) - 1)*(1 - s(n)*(1 - beta(n))))))
    - --def=s(r) = floor(sqrt(r))
    - --def=beta(r) = frac(sqrt(r))
    - --def=t(r) = r - s(r)^2
    - --def=R(r, m) = sum(j, -s(r), m, frac(j*beta(r)))
    - --def=E(r, A) = R(r, A - 1) - R(r, A - s(r) - 1)
    - --def=oscE(r) = greatest(A, 0, s(r), E(r, A)) - least(A, 0, s(r), E(r, A))
    - --from=2
    - --to=500

- path: paper/structure/appendix-b-figures.yaml
  cites: Cloitre 2026, Appendix B
  args:
    - inequality
    - sum(r, 3, 5473, if(frac(sqrt(r)) = 0, 0, 1)) = 5399 and abs(3*sqrt(3) - 5 - 0.1962) < 0.00005

# With x for sqrt(r), the square of A + B*x + 5, less 27, is what the appendix takes the sign of.
- path: paper/structure/appendix-b-square.yaml
  cites: Cloitre 2026, Appendix B
  args:
    - inequality
    - (A + B*x + 5)^2 - 27 = (A + 5)^2 + B^2*x^2 - 27 + 2*B*(A + 5)*x and (M >= 3*sqrt(3) - 5 iff (M + 5)^2 >= 27)
    - --var=A in (-inf, inf)
    - --var=B in (-inf, inf)
    - --var=x > 0
    - --var=M > -5

- path: paper/structure/table-1-decimals.yaml
  cites: Cloitre 2026, Table 1
  args:
    - prove
    - >-
      near(top(r(n)) - bottom(r(n)) - 1, nth(n, 4142, 5359, 9443, 7526, 7085, 12010))
      and near(sqrt(r(n)) - 1, nth(n, 4142, 7321, 12361, 14495, 16458, 18284))
      and near(sqrt(r(n)) - top(r(n)) + bottom(r(n)), nth(n, 0, 1962, 2918, 6969, 9373, 6274))
      and near(bottom(r(n)), nth(n, 2929, 7321, 15279, 21237, 26458, 28995))
      and near(top(r(n)), nth(n, 17071, 22679, 34721, 38763, 43542, 51005))
    - --def=r(i) = nth(i, 2, 3, 5, 6, 7, 8)
    - --def=near(x, printed) = round(10000*x) = printed
    - --def=low(q, j) = sum(i, 0, q - 1, frac((j - i)/sqrt(q)))
    - --def=top(q) = greatest(j, 0, q - 1, low(q, j)) + 1
    - --def=bottom(q) = least(j, 0, q - 1, low(q, j))
    - --to=6
