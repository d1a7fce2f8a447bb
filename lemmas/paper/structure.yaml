# The printed figures of Appendix B and Table 1.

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
