format: 2
id: margin-in-integers
kind: derivation
cites: Cloitre 2026, Appendix B, the values of the walk
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - P(m) = sum(k, 1, m, Delta(k))
    - maxP = greatest(j, 0, r - 1, P(j))
    - minP = least(j, 0, r - 1, P(j))
    - margin = alpha - 1 - (maxP - minP)
    - C(j) = sum(k, 1, j, if(frac(k/alpha) < beta, 1, 0))
  formula: "r >= 2 and NonSquare(r) implies all(j, 0, r - 1, P(j) = -(j*s + C(j)) + j*alpha) and (exists p, q: margin = p + q*alpha)"
proof:
  uses:
    - name: lemma_9a
      id: lemma-9a
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - C(j) = sum(k, 1, j, if(frac(k/alpha) < beta, 1, 0))
      formula: r >= 2 and NonSquare(r) implies all(k, 1, r - 1, Delta(k) = if(frac(k/alpha) < beta, beta - 1, beta)) and all(j, 0, r - 1, P(j) = j*beta - C(j))
  steps:
    - let t = floor(sqrt(r))
    - let t1 = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies all(j, 0, r - 1, P(j) = -(j*s + C(j)) + j*alpha) and (exists p, q: margin = p + q*alpha)"
    - "case h: 3 of lemma_9a(r)"
    - contradiction h, goal.1
    - contradiction h, goal.2
    - "have values: all(j, 0, r - 1, P(j) = -(j*s + C(j)) + j*alpha)"
    - contradiction h.2, values
    - "case h1: 2 of greatest[j: sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)](0, r - 1)"
    - arithmetic goal.1 + tight(h1)
    - "have h2: exists i: 0 <= i < r and maxP = P(i)"
    - "obtain h3: i from h1.2"
    - "case h4: 3 of h2(i)"
    - contradiction h4, h3.1
    - arithmetic h3.2 + h4
    - contradiction h4, h3.3
    - "obtain h3: i from h2"
    - "case h4: 2 of least[j: sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)](0, r - 1)"
    - arithmetic goal.1 + tight(h4)
    - "have h5: exists m: 0 <= m < r and minP = P(m)"
    - "obtain h6: i1 from h4.2"
    - "case h7: 3 of h5(i1)"
    - contradiction h7, h6.1
    - arithmetic h6.2 + h7
    - contradiction h7, h6.3
    - "obtain h6: m from h5"
    - "case h7: 3 of values(m)"
    - contradiction h7, h6.1
    - arithmetic tight(h6.2) + tight(h7)
    - "case h8: 3 of values(i)"
    - contradiction h8, h3.1
    - arithmetic tight(h3.2) + tight(h8)
    - "have h9: exists p, q: margin = p + q*alpha"
    - let t2 = sum(k, 1, i, if(sqrt(r) + floor(t1*k) > t + t1*k, 1, 0))
    - let t3 = sum(k, 1, m, if(sqrt(r) + floor(t1*k) > t + t1*k, 1, 0))
    - "have h10: least(j, 0, r - 1, sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)) + t*m + t3 + sqrt(r)*i = greatest(j, 0, r - 1, sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)) + t*i + t2 + sqrt(r)*m"
    - "case h11: 2 of h10"
    - arithmetic (-1)*h3.3 + h6.3 + h7 + (-1)*h8 + h11
    - arithmetic h3.3 + (-1)*h6.3 + (-1)*h7 + h8 + h11
    - contradiction h9(t*i - t*m + t2 - t3 - 1, m - i + 1), h10
    - "case h10: 2 of goal.3"
    - contradiction h10, values
    - contradiction h10, h9
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t^2 = r or (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0) and r >= 0) and ((exists j: j >= 0 and r >= j + 1 and sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1) + t*j + sum(k, 1, j, if(sqrt(r) + floor(t1*k) > t + t1*k, 1, 0)) != sqrt(r)*j) or (forall p: forall q: r >= 0 and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 2 of h1.3"
    - "obtain h7: j from h6"
    - "case h8: 1 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - "obtain h9: k from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "obtain h7: p from h6.2"
    - "obtain h8: q from h7"
    - "case h9: 3 of h8"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h1.1 + tight(h9)
    - "obtain h10: j from h9"
    - "obtain h11: k from h10.3"
    - "case h12: 2 of h11.3"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
