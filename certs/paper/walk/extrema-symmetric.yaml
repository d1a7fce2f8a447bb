format: 2
id: extrema-symmetric
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - P(m) = sum(k, 1, m, Delta(k))
    - Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - maxP = greatest(j, 0, r - 1, P(j))
    - minP = least(j, 0, r - 1, P(j))
    - Hi = r - Sigma + maxP
    - Lo = r - 1 - Sigma + minP
  formula: r >= 2 and NonSquare(r) implies Hi + Lo = r
proof:
  uses:
    - name: lemma_9b
      id: lemma-9b
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
      formula: r >= 2 and NonSquare(r) implies all(k, 1, r - 1, Delta(k) = Delta(r - k)) and all(j, 0, r - 1, P(j) + P(r - 1 - j) = P(r - 1)) and maxP + minP = P(r - 1)
    - name: lemma_9c
      id: lemma-9c
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
      formula: r >= 2 and NonSquare(r) implies P(r - 1) = 2*Sigma - (r - 1)
  steps:
    - "have goal: r >= 2 and NonSquare(r) implies Hi + Lo = r"
    - "case h: 3 of lemma_9c(r)"
    - contradiction h, goal.1
    - contradiction h, goal.2
    - "case h1: 3 of lemma_9b(r)"
    - contradiction h1, goal.1
    - contradiction h1, goal.2
    - "case h2: 2 of goal.3"
    - arithmetic h + h1.3 + h2
    - arithmetic (-1)*h + (-1)*h1.3 + h2
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 3 of h1.3"
    - "obtain h7: j from h6"
    - "case h8: 2 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - arithmetic h1.1 + tight(h6)
    - "obtain h7: j from h6"
    - "obtain h8: k from h7.3"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
