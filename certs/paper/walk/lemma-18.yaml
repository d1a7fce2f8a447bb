format: 2
id: lemma-18
kind: derivation
cites: Cloitre 2026, Lemma 18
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
  formula: "r >= 2 and NonSquare(r) and s >= 3 and (t = 1 or t = 2 or t = 2*s - 1 or t = 2*s) and r != 10 implies maxP - minP < alpha - 1 and (forall n >= r: a(S(n)) = n)"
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
    - "fact h: floor(sqrt(r))"
    - "have goal: r >= 2 and NonSquare(r) and s >= 3 and (t = 1 or t = 2 or t = 2*s - 1 or t = 2*s) and r != 10 implies maxP - minP < alpha - 1 and (forall n >= r: a(S(n)) = n)"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "have h3: r >= 3"
    - arithmetic tight(h3) + 2*goal.3 + 2*h.1 + (sqrt(r) - 1)^2 + (-1)*h2.2
    - "case h4: 3 of canonical_at_non_square(r)"
    - contradiction h4, goal.1
    - contradiction h4, goal.2
    - "case h5: 3 of walk_oscillation(r)"
    - contradiction h5, goal.1
    - contradiction h5, goal.2
    - "case h6: 2 of h5.2"
    - contradiction h6, h3
    - "case h7: 2 of goal.6"
    - contradiction h7, h6
    - contradiction h7, h4
    - let t1 = floor(sqrt(r))
    - "aside h1: 2 > r or r >= 0 and (t1^2 = r or r >= 0 and (3 > t1 or r >= 0 and (r = t1^2 + 1 or r >= 0 and (r = t1^2 + 2 or r >= 0 and (r + 1 = 2*t1 + t1^2 or r >= 0)))))"
    - "case h2: 2 of h1.2"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of h2.2"
    - arithmetic h1.1 + tight(h3)
    - "case h4: 2 of h3.2"
    - arithmetic h1.1 + tight(h4)
    - "case h5: 2 of h4.2"
    - arithmetic h1.1 + tight(h5)
    - "case h6: 2 of h5.2"
    - arithmetic h1.1 + tight(h6)
    - arithmetic h1.1 + tight(h6.2)
    - let t2 = 1/sqrt(r)
    - "aside h2: 2 > r or t1^2 = r or 3 > t1 or r != t1^2 + 1 and r != t1^2 + 2 and r + 1 != 2*t1 + t1^2 and r != 2*t1 + t1^2 or r = 10 or r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0 and (greatest(j, 0, r - 1, sum(k, 1, j, r*t2 - floor(t2*k) - floor(r*t2 - t2*k) - 1)) + 1 >= sqrt(r) + least(j, 0, r - 1, sum(k, 1, j, r*t2 - floor(t2*k) - floor(r*t2 - t2*k) - 1)) or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0))"
    - "case h3: 4 of h2.6"
    - arithmetic h2.1 + tight(h3)
    - "obtain h4: j from h3"
    - "obtain h5: k from h4.3"
    - "case h6: 2 of h5.3"
    - arithmetic h2.1 + tight(h6)
    - arithmetic h2.3 + h.1 + (-1)*h6
    - arithmetic h2.1 + tight(h3)
    - "obtain h4: n from h3.2"
    - "case h5: 1 of h4.2"
    - arithmetic h2.1 + tight(h5)
    - arithmetic h2.3 + h.1 + (-1)*h5
    - "obtain h6: j from h5"
    - "case h7: 2 of h6.3"
    - arithmetic h2.1 + tight(h7)
    - arithmetic h2.3 + h.1 + (-1)*h7
