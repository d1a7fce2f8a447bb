format: 2
id: lemma-19
kind: derivation
cites: Cloitre 2026, Lemma 19
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - P(m) = sum(k, 1, m, Delta(k))
    - maxP = greatest(j, 0, r - 1, P(j))
    - minP = least(j, 0, r - 1, P(j))
    - a(n) = floor(n/alpha + alpha/2)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - t = r - s^2
  formula: "r >= 2 and NonSquare(r) and 3 <= t <= 2*s - 2 and s >= 74 implies maxP - minP < alpha - 1 and (forall n >= r: a(S(n)) = n)"
proof:
  uses:
    - name: canonical_at_non_square
      id: canonical-at-non-square
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + alpha/2)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 2 and NonSquare(r) implies (forall n >= r: a(S(n)) = n)"
    - name: walk_oscillation
      id: walk-oscillation
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
      formula: r >= 2 and NonSquare(r) implies (r = 2 implies maxP - minP = alpha - 1) and (r >= 3 implies maxP - minP < alpha - 1)
  steps:
    - let t1 = floor(sqrt(r))
    - "have goal: r >= 2 and NonSquare(r) and 3 <= t <= 2*s - 2 and s >= 74 implies maxP - minP < alpha - 1 and (forall n >= r: a(S(n)) = n)"
    - "have h: r >= 3"
    - arithmetic tight(h) + goal.3 + (t1)^2
    - "case h1: 3 of canonical_at_non_square(r)"
    - contradiction h1, goal.1
    - contradiction h1, goal.2
    - "case h2: 3 of walk_oscillation(r)"
    - contradiction h2, goal.1
    - contradiction h2, goal.2
    - "case h3: 2 of h2.2"
    - contradiction h3, h
    - "case h4: 2 of goal.6"
    - contradiction h4, h3
    - contradiction h4, h1
    - "aside h: 2 > r or r >= 0 and (t1^2 = r or r >= 0 and (t1^2 + 3 > r or r + 2 > 2*t1 + t1^2 or r >= 0))"
    - "case h1: 2 of h.2"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of h1.2"
    - arithmetic h.1 + tight(h2)
    - arithmetic h.1 + tight(h2.3)
    - let t2 = 1/sqrt(r)
    - "aside h1: 2 > r or t1^2 = r or t1^2 + 3 > r or r + 2 > 2*t1 + t1^2 or 74 > t1 or r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0 and (greatest(j, 0, r - 1, sum(k, 1, j, r*t2 - floor(t2*k) - floor(r*t2 - t2*k) - 1)) + 1 >= sqrt(r) + least(j, 0, r - 1, sum(k, 1, j, r*t2 - floor(t2*k) - floor(r*t2 - t2*k) - 1)) or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0))"
    - "case h2: 4 of h1.6"
    - arithmetic h1.1 + tight(h2)
    - "obtain h3: j from h2"
    - "obtain h4: k from h3.3"
    - "case h5: 2 of h4.3"
    - arithmetic h1.1 + tight(h5)
    - arithmetic h1.5 + floor(sqrt(r)).1 + (-1)*h5
    - arithmetic h1.1 + tight(h2)
    - "obtain h3: n from h2.2"
    - "case h4: 1 of h3.2"
    - arithmetic h1.1 + tight(h4)
    - arithmetic h1.5 + floor(sqrt(r)).1 + (-1)*h4
    - "obtain h5: j from h4"
    - "case h6: 2 of h5.3"
    - arithmetic h1.1 + tight(h6)
    - arithmetic h1.5 + floor(sqrt(r)).1 + (-1)*h6
