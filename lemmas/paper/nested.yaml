# The case analyses behind the intervals I and I_3. A formula "d in I implies ..."
# is meant to hold for every real d, and its certificate says so.

- path: paper/nested/expansion-r2.yaml
  cites: Cloitre 2026, the three classes of order 2
  args:
    - prove
    - >-
      (1 - c <= d < 2 - c iff a(1) = 1) and c*(a(n) + a(n - 1)) + d = n - 1/2 + d*(2*c + 1) - c*Theta(n)
      and (a(n + 1) = a(n) iff phase(n) < 1 - c)
      and (1 - c <= phase(n) < c implies c*Theta(n) = 2*c*phase(n) + c - 1/2 and a(n) != a(n - 1))
      and (phase(n) >= c implies c*Theta(n) = 2*c*phase(n) - 1/2)
    - --def=c = 1/sqrt(2)
    - --def=a(n) = floor(c*n + d)
    - --def=phase(n) = frac(c*n + d)
    - --def=Theta(n) = phase(n) + phase(n - 1)
    - --from=2
    - --solve=d

- path: paper/nested/expansion-r3.yaml
  cites: Cloitre 2026, the defect of order 3
  args:
    - prove
    - c*(a(n) + a(n - 1) + a(n - 2)) + d = n - 1 + d*(sqrt(3) + 1) - c*(phase(n) + phase(n - 1) + phase(n - 2))
    - --def=c = 1/sqrt(3)
    - --def=a(n) = floor(c*n + d)
    - --def=phase(n) = frac(c*n + d)
    - --from=3
    - --solve=d

# m is the index, and x, y, z and w are the rounding errors of the four floors.
- path: paper/nested/expansion-second.yaml
  cites: Cloitre 2026, "Expansion"
  args:
    - inequality
    - c*(c*(c*m + d + x + c*(m - 1) + d + y) + d + z) + d + w = c*m + d*(c + 2) - c/2 + c^2*(x + y) + c*z + w
    - --def=c = 1/sqrt(2)
    - --var=d in (-inf, inf)
    - --var=x in (-1, 0]
    - --var=y in (-1, 0]
    - --var=z in (-1, 0]
    - --var=w in (-1, 0]
    - --var=m >= 2

- path: paper/nested/obstructions-r2.yaml
  cites: Cloitre 2026, the obstructions of Lemmas 28 and 29
  args:
    - prove
    - >-
      (1 - c <= phase(n) < c implies (mu(n) <= -1 iff phase(n) > (d*(2*c + 1) - c)/(2*c)))
      and (phase(n) >= c implies (mu(n) >= 1 iff phase(n) <= (d*(2*c + 1) - 1)/(2*c)))
    - --def=c = 1/sqrt(2)
    - --def=a(n) = floor(c*n + d)
    - --def=mu(n) = a(a(n) + a(n - 1)) - n
    - --def=phase(n) = frac(c*n + d)
    - --from=2
    - --solve=d

- path: paper/nested/remark-30.yaml
  cites: Cloitre 2026, Remark 30
  args:
    - prove
    - frac(c*n + right) != c and right*(2*c + 1) = 2 and (c*(2*c + 1) - c)/(2*c) = c and right = 2/(1 + sqrt(2))
    - --def=c = 1/sqrt(2)
    - --def=right = 2*(sqrt(2) - 1)
    - --from=2

- path: paper/nested/lemma-31.yaml
  cites: Cloitre 2026, Lemma 31
  args:
    - prove
    - c <= d <= 2*(sqrt(2) - 1) implies mu(n) = 0 or (mu(n) = 1 and frac(c*n + d) < 1 - c)
    - --def=c = 1/sqrt(2)
    - --def=a(n) = floor(c*n + d)
    - --def=mu(n) = a(a(n) + a(n - 1)) - n
    - --from=2
    - --solve=d

- path: paper/nested/defect-bound-r3.yaml
  cites: Cloitre 2026, the bound on the defect over I_3
  args:
    - prove
    - (sqrt(3) + 3)/6 <= d <= (5*sqrt(3) - 3)/6 implies -1 <= mu(n) <= 1
    - --def=a(n) = floor(n/sqrt(3) + d)
    - --def=mu(n) = a(a(n) + a(n - 1) + a(n - 2)) - n
    - --from=3
    - --solve=d

# t is the phase of n - 2; x and y are those of n - 1 and n.
- path: paper/nested/four-cases.yaml
  cites: Cloitre 2026, the four cases of order 3
  args:
    - prove
    - >-
      (0 <= t < 2 - 3*c implies x = t + c and y = t + 2*c - 1 and y < 1 - c <= x and Theta = 3*t + 3*c - 1)
      and (2 - 3*c <= t < 1 - c implies x = t + c and y = t + 2*c - 1 and x >= 1 - c and y >= 1 - c and Theta = 3*t + 3*c - 1)
      and (1 - c <= t < 2 - 2*c implies x = t + c - 1 and y = t + 2*c - 1 and x < 1 - c <= y and Theta = 3*t + 3*c - 2)
      and (2 - 2*c <= t < 1 implies x = t + c - 1 and y = t + 2*c - 2 and y < 1 - c <= x and Theta = 3*t + 3*c - 3)
    - --def=c = 1/sqrt(3)
    - --def=x = frac(t + c)
    - --def=y = frac(t + 2*c)
    - --def=Theta = t + x + y
    - --solve=t

- path: paper/nested/theta-ranges.yaml
  cites: Cloitre 2026, the ranges of Theta for order 3
  args:
    - inequality
    - >-
      (0 <= t < 2 - 3*c iff sqrt(3) - 1 <= 3*t + 3*c - 1 < 5 - 2*sqrt(3))
      and (2 - 3*c <= t < 1 - c iff 5 - 2*sqrt(3) <= 3*t + 3*c - 1 < 2)
      and (1 - c <= t < 2 - 2*c iff 1 <= 3*t + 3*c - 2 < 4 - sqrt(3))
      and (2 - 2*c <= t < 1 iff 3 - sqrt(3) <= 3*t + 3*c - 3 < sqrt(3))
    - --def=c = 1/sqrt(3)
    - --var=t in (-inf, inf)

- path: paper/nested/remark-33.yaml
  cites: Cloitre 2026, Theorem 32 and Remark 33
  args:
    - inequality
    - >-
      left + right = sqrt(3) and (right - left)/2 = (2*sqrt(3) - 3)/6
      and left*(sqrt(3) + 1) = 1 + 2/sqrt(3) and right*(sqrt(3) + 1) = 2 + 1/sqrt(3)
    - --def=left = (sqrt(3) + 3)/6
    - --def=right = (5*sqrt(3) - 3)/6

# T is the first return of the rotation to J. As psi is one-to-one and onto, each "iff" of (a) gives an image.
- path: paper/nested/lemma-39${name}.yaml
  cites: Cloitre 2026, ${place}
  cases:
    - name: -returns
      place: the return map of Lemma 39
      command: prove
      variable: --solve=x
      claim: >-
        J(x) implies J(T(x)) and T(x) = frac(x + time(x)*c) and all(k, 1, 6, k < time(x) implies not J(frac(x + k*c)))
    - name: ""
      place: Lemma 39
      command: inequality
      variable: --var=x in (-inf, inf)
      claim: >-
        (J(x) iff K3(psi(x))) and (K4(x) iff 1 - c <= psi(x) <= X1) and (K7(x) iff X1 < psi(x) < X2)
        and (K3(x) iff X2 <= psi(x) <= (5 - 3*sqrt(2))/2)
        and (X2 <= x <= (5 - 3*sqrt(2))/2 implies K3(x) and K4(T(x)) and K3(T(T(x))))
        and (X1 < x < X2 implies K3(x) and K7(T(x)) and K7(T(T(x))) and K3(T(T(T(x)))))
        and (1 - c <= x <= X1 implies K3(x) and K7(T(x)) and K3(T(T(x))))
        and (K3(x) or K4(x) implies psi(T(x)) = T(T(psi(x)))) and (K7(x) implies psi(T(x)) = T(T(T(psi(x)))))
  args:
    - ${command}
    - ${claim}
    - --def=c = 1/sqrt(2)
    - --def=J(y) = 1 - c <= y <= 1/2
    - --def=K3(y) = 1 - c <= y <= 5/2 - 3*c
    - --def=K7(y) = 5/2 - 3*c < y < 4 - 5*c
    - --def=K4(y) = 4 - 5*c <= y <= 1/2
    - --def=time(y) = if(K3(y), 3, if(K4(y), 4, 7))
    - --def=T(y) = y + if(K3(y), 3*c - 2, if(K4(y), 4*c - 3, 7*c - 5))
    - --def=psi(y) = (5 - 3*sqrt(2))/2 - (sqrt(2) - 1)*(y - (1 - c))
    - --def=X1 = (19 - 13*sqrt(2))/2
    - --def=X2 = 6 - 4*sqrt(2)
    - ${variable}

- path: paper/nested/theorem-40-figures.yaml
  cites: Cloitre 2026, Theorem 40 and "A two-letter coarsening"
  args:
    - inequality
    - >-
      x^3 - 3*x^2 + x + 1 = (x - 1)*(x^2 - 2*x - 1) and all(i, 1, 3, all(j, 1, 3, sum(k, 1, 3, M(i, k)*M(k, j)) > 0))
      and (sqrt(2) - 1) + (3 - 2*sqrt(2)) = 2 - sqrt(2)
    - --def=M(i, j) = nth(3*i + j - 3, 1, 1, 1, 1, 0, 0, 0, 1, 2)
    - --var=x in (-inf, inf)
