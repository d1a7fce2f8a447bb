format: 2
id: oscillation-bound
kind: derivation
cites: Cloitre 2026, proof of Lemma 18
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
    - t = r - s^2
    - u = floor(t/2)
    - E(A) = sum(j, A - s, A - 1, frac(j*beta))
    - maxE = greatest(A, 0, s, E(A))
    - minE = least(A, 0, s, E(A))
  formula: r >= 2 and NonSquare(r) implies maxP - minP <= maxE - minE + beta + (1 - beta)*(u + 1)
proof:
  uses:
    - name: lemma_15c
      id: lemma-15c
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
        - t = r - s^2
        - u = floor(t/2)
        - F(m) = floor(m*alpha)
        - H(m) = P(F(m))
        - Printed(m) = u + if(frac(m*beta) >= frac(s*beta), 1, 0)
        - Truncated(m) = min(Printed(m), r - 1 - F(m))
        - maxH = greatest(m, 0, s, H(m))
        - Valley(m) = H(m) - (1 - beta)*Truncated(m)
      formula: "r >= 2 and NonSquare(r) implies (forall m >= 0: F(m) <= r - 1 iff m <= s) and maxP = maxH and minP = least(m, 0, s, Valley(m))"
    - name: lemma_17a
      id: lemma-17a
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - F(m) = floor(m*alpha)
        - H(m) = P(F(m))
        - maxH = greatest(m, 0, s, H(m))
        - minH = least(m, 0, s, H(m))
        - E(A) = sum(j, A - s, A - 1, frac(j*beta))
        - maxE = greatest(A, 0, s, E(A))
        - minE = least(A, 0, s, E(A))
      formula: r >= 2 and NonSquare(r) implies all(A, 0, s, H(A) + E(A) + beta*frac(A*beta) = H(0) + E(0)) and maxH - minH <= maxE - minE + beta
    - name: root_parts
      id: root-parts
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - t = r - s^2
        - F(m) = floor(m*alpha)
      formula: r >= 2 and NonSquare(r) implies s >= 1 and 0 < beta < 1 and 1 <= t <= 2*s and 2*s*beta + beta^2 = t and F(s) < r
  steps:
    - let F(m) = floor(m*alpha)
    - let H(m) = P(F(m))
    - let Printed(m) = u + if(frac(m*beta) >= frac(s*beta), 1, 0)
    - let Truncated(m) = min(Printed(m), r - 1 - F(m))
    - let maxH = greatest(m, 0, s, H(m))
    - let Valley(m) = H(m) - (1 - beta)*Truncated(m)
    - let minH = least(m, 0, s, H(m))
    - let t1 = floor(sqrt(r))
    - "have goal: r >= 2 and NonSquare(r) implies maxP - minP <= maxE - minE + beta + (1 - beta)*(u + 1)"
    - "case h: 3 of root_parts(r)"
    - contradiction h, goal.1
    - contradiction h, goal.2
    - "have h1: s >= 1 and 0 < beta < 1"
    - "case h2: 3 of h1"
    - contradiction h2, h.1
    - contradiction h2, h.2
    - contradiction h2, floor(sqrt(r)).2
    - let t2 = 1/sqrt(r)
    - let t3 = floor(r/2 - t1^2/2)
    - let t4 = floor(sqrt(r)*t1 - t1^2)
    - "case h2: 2 of least[m: sum(k, 1, floor(sqrt(r)*m), r*t2 - floor(t2*k) - floor(r*t2 - t2*k) - 1) - if(r > t3 + floor(sqrt(r)*m) + if(t1^2 + t4 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + floor(sqrt(r)*m - t1*m), 1, 0) + 1, t3 + if(t1^2 + t4 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + floor(sqrt(r)*m - t1*m), 1, 0), r - floor(sqrt(r)*m) - 1) + sqrt(r)*if(r > t3 + floor(sqrt(r)*m) + if(t1^2 + t4 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + floor(sqrt(r)*m - t1*m), 1, 0) + 1, t3 + if(t1^2 + t4 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + floor(sqrt(r)*m - t1*m), 1, 0), r - floor(sqrt(r)*m) - 1) - t1*if(r > t3 + floor(sqrt(r)*m) + if(t1^2 + t4 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + floor(sqrt(r)*m - t1*m), 1, 0) + 1, t3 + if(t1^2 + t4 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + floor(sqrt(r)*m - t1*m), 1, 0), r - floor(sqrt(r)*m) - 1)](0, t1)"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 3 of lemma_15c(r)"
    - contradiction h3, goal.1
    - contradiction h3, goal.2
    - "have h4: maxP = maxH and minP = least(m, 0, s, Valley(m))"
    - "case h5: 2 of h4"
    - contradiction h5, h3.2
    - contradiction h5, h3.3
    - "case h5: 2 of least[m: sum(k, 1, floor(sqrt(r)*m), r*t2 - floor(t2*k) - floor(r*t2 - t2*k) - 1)](0, t1)"
    - arithmetic h1.1 + tight(h5)
    - "case h6: 3 of lemma_17a(r)"
    - contradiction h6, goal.1
    - contradiction h6, goal.2
    - "have h7: maxH - minH <= maxE - minE + beta"
    - contradiction h6.2, h7
    - "have h8: exists n: 0 <= n <= s and least(m, 0, s, Valley(m)) = Valley(n)"
    - contradiction h2.2, h8
    - "obtain h9: n from h8"
    - "case h10: 3 of h5.1(n)"
    - contradiction h10, h9.1
    - contradiction h10, h9.2
    - "have h11: minH <= H(n)"
    - contradiction h10, h11
    - "have short: Truncated(n) <= u + 1"
    - let t5 = floor(sqrt(r)*n - t1*n)
    - let t6 = if(t1^2 + t4 + sqrt(r)*n >= sqrt(r)*t1 + t1*n + t5, 1, 0)
    - "fact h12: branch[: t1^2 + t4 + sqrt(r)*n >= sqrt(r)*t1 + t1*n + t5]"
    - "case h13: 2 of branch[: r > t3 + floor(sqrt(r)*n) + t6 + 1](t3 + t6, r - floor(sqrt(r)*n) - 1)"
    - "case h14: 2 of h12(1, 0)"
    - arithmetic tight(short) + (-1)*h13.2 + (-1)*h14.2
    - arithmetic tight(short) + (-1)*h13.2 + (-1)*h14.2
    - "case h14: 2 of h12(1, 0)"
    - arithmetic tight(short) + h13.1 + (-1)*h13.2 + (-1)*h14.2
    - arithmetic tight(short) + h13.1 + (-1)*h13.2 + (-1)*h14.2
    - "aside h12: t1 + 1 > sqrt(r)"
    - contradiction h1.3, h12
    - arithmetic goal.3 + (-1)*h4.1 + h4.2 + h7 + h9.3 + h11 + short*h12
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t1^2 = r or r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0 and t1 >= 0 and (forall A: 0 > A or A > t1 or r >= 0 and (forall j: A > t1 + j or j + 1 > A or r >= 0))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 5 of h1.3"
    - arithmetic h1.1 + tight(h6)
    - "obtain h7: j from h6"
    - "obtain h8: k from h7.3"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - arithmetic h1.1 + tight(h6)
    - arithmetic h5 + floor(sqrt(r)).2 + tight(h6)
    - "obtain h7: A from h6"
    - "case h8: 2 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - "obtain h9: j from h8"
    - arithmetic h1.1 + tight(h9.3)
