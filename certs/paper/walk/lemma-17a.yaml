format: 2
id: lemma-17a
kind: derivation
cites: Cloitre 2026, Lemma 17(a)
claim:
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
    - name: lemma_16
      id: lemma-16
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - t = r - s^2
        - F(m) = floor(m*alpha)
        - H(m) = P(F(m))
        - Below(j) = if(frac(j*beta) < frac(s*beta), 1, 0)
        - N2(m, n) = sum(j, m, n - 1, Below(j))
        - Rise(m, n) = (n - m)*(s*beta - t + floor(s*beta)) + N2(m, n) + beta*(floor(n*beta) - floor(m*beta))
      formula: "r >= 2 and NonSquare(r) implies (forall M1 >= 0: forall M2 > M1: F(M2) <= r - 1 implies H(M2) - H(M1) = Rise(M1, M2))"
    - name: rise_by_window
      id: rise-by-window
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - t = r - s^2
        - Below(j) = if(frac(j*beta) < frac(s*beta), 1, 0)
        - N2(m, n) = sum(j, m, n - 1, Below(j))
        - Rise(m, n) = (n - m)*(s*beta - t + floor(s*beta)) + N2(m, n) + beta*(floor(n*beta) - floor(m*beta))
        - E(A) = sum(j, A - s, A - 1, frac(j*beta))
      formula: "r >= 2 and NonSquare(r) implies (forall m: forall n >= m: Rise(m, n) + E(n) + beta*frac(n*beta) = E(m) + beta*frac(m*beta))"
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
    - "aside h: floor(0) = 0"
    - "case h1: 2 of h"
    - arithmetic tight(floor(0).2) + tight(h1)
    - contradiction h1, floor(0).1
    - let t = 1/sqrt(r)
    - "fact h1: sum_empty[k: r*t - floor(t*k) - floor(r*t - t*k) - 1]"
    - "case h2: 2 of h1(1, floor(0))"
    - arithmetic (-1)*h + h2
    - let t1 = floor(sqrt(r))
    - "have goal: r >= 2 and NonSquare(r) implies all(A, 0, s, H(A) + E(A) + beta*frac(A*beta) = H(0) + E(0)) and maxH - minH <= maxE - minE + beta"
    - "case h3: 3 of root_parts(r)"
    - contradiction h3, goal.1
    - contradiction h3, goal.2
    - "have h4: s >= 1 and 0 < beta < 1"
    - "case h5: 3 of h4"
    - contradiction h5, h3.1
    - contradiction h5, h3.2
    - contradiction h5, floor(sqrt(r)).2
    - "case h5: 2 of greatest[m: sum(k, 1, floor(sqrt(r)*m), r*t - floor(t*k) - floor(r*t - t*k) - 1)](0, t1)"
    - arithmetic h4.1 + tight(h5)
    - "case h6: 3 of lemma_15c(r)"
    - contradiction h6, goal.1
    - contradiction h6, goal.2
    - "case h7: 3 of rise_by_window(r)"
    - contradiction h7, goal.1
    - contradiction h7, goal.2
    - "case h8: 3 of lemma_16(r)"
    - contradiction h8, goal.1
    - contradiction h8, goal.2
    - "case h9: 2 of h8(0)"
    - arithmetic h9
    - "have constant: all(A, 0, s, H(A) + E(A) + beta*frac(A*beta) = H(0) + E(0))"
    - "obtain h10: A from constant"
    - "case h11: 2 of h6.1(A)"
    - contradiction h11, h10.1
    - "case h12: 2 of h11.2"
    - contradiction h12, h10.2
    - "have h13: F(A) <= r - 1"
    - contradiction h12, h13
    - "have h14: not A = 0"
    - "fact h15: floor(sqrt(r)*A - t1*A)"
    - "aside h16: floor(sqrt(r)*A - t1*A) = 0"
    - "case h17: 2 of h16"
    - arithmetic h15.2 + tight(h17) + (sqrt(r) - t1)*h14
    - arithmetic h15.1 + tight(h17) + (t1 - sqrt(r))*h14
    - "case h17: 2 of equals[z: sum(j, z, A - 1, sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j))](A - t1, -t1)"
    - contradiction h17, h14
    - "case h18: 2 of equals[z: sum(j, -t1, z, sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j))](A - 1, -1)"
    - contradiction h18, h14
    - "have h19: H(A) = H(0) and E(A) = E(0) and frac(A*beta) = 0"
    - "case h20: 3 of h19"
    - "case h21: 2 of h20"
    - "case h22: 1 of h1(1, floor(sqrt(r)*A))"
    - arithmetic (-1)*h2 + h21 + h22
    - arithmetic floor(sqrt(r)*A).1 + h22 + (-sqrt(r))*h14
    - "case h22: 1 of h1(1, floor(sqrt(r)*A))"
    - arithmetic h2 + h21 + (-1)*h22
    - arithmetic floor(sqrt(r)*A).1 + h22 + (-sqrt(r))*h14
    - "case h21: 2 of h20"
    - arithmetic h21 + h17 + h18
    - arithmetic h21 + (-1)*h17 + (-1)*h18
    - "case h21: 2 of h20"
    - contradiction h21, h15.1
    - arithmetic h21 + h16 + (t1 - sqrt(r))*h14
    - "case h20: 2 of h10.3"
    - arithmetic h19.1 + h19.2 + h20 + (sqrt(r) - t1)*h19.3
    - arithmetic (-1)*h19.1 + (-1)*h19.2 + h20 + (t1 - sqrt(r))*h19.3
    - "case h15: 2 of h14"
    - contradiction h15, h10.1
    - "case h16: 2 of h7(0, A)"
    - contradiction h16, h10.1
    - "case h17: 3 of h9(A)"
    - contradiction h17, h15
    - contradiction h17, h13
    - "case h18: 2 of h10.3"
    - arithmetic h16 + h18 + (t1 - sqrt(r))*h + h17
    - arithmetic (-1)*h16 + h18 + (sqrt(r) - t1)*h + (-1)*h17
    - "have h10: exists i: 0 <= i <= s and maxH = H(i)"
    - contradiction h5.2, h10
    - "obtain h11: i from h10"
    - "case h12: 2 of least[m: sum(k, 1, floor(sqrt(r)*m), r*t - floor(t*k) - floor(r*t - t*k) - 1)](0, t1)"
    - arithmetic h4.1 + tight(h12)
    - "have h13: exists k: 0 <= k <= s and minH = H(k)"
    - contradiction h12.2, h13
    - "obtain h14: k from h13"
    - "case h15: 2 of least[A: sum(j, A - t1, A - 1, sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j))](0, t1)"
    - arithmetic h4.1 + tight(h15)
    - "case h16: 3 of h15.1(i)"
    - contradiction h16, h11.1
    - contradiction h16, h11.2
    - "have h17: minE <= E(i)"
    - contradiction h16, h17
    - "case h18: 2 of greatest[A: sum(j, A - t1, A - 1, sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j))](0, t1)"
    - arithmetic h4.1 + tight(h18)
    - "case h19: 3 of h18.1(k)"
    - contradiction h19, h14.1
    - contradiction h19, h14.2
    - "have h20: maxE >= E(k)"
    - contradiction h19, h20
    - "aside h21: sqrt(r) > t1"
    - contradiction h4.2, h21
    - "aside h22: sqrt(r)*i >= t1*i + floor(sqrt(r)*i - t1*i)"
    - contradiction floor(sqrt(r)*i - t1*i).1, h22
    - "aside h23: sqrt(r) > t1"
    - contradiction h4.2, h23
    - "aside h24: t1*k + floor(sqrt(r)*k - t1*k) + 1 > sqrt(r)*k"
    - contradiction floor(sqrt(r)*k - t1*k).2, h24
    - "case h25: 3 of constant(k)"
    - contradiction h25, h14.1
    - contradiction h25, h14.2
    - "case h26: 3 of constant(i)"
    - contradiction h26, h11.1
    - contradiction h26, h11.2
    - "have h27: maxH - minH <= maxE - minE + beta"
    - arithmetic h27 + h17 + h20 + h21*h22 + h23*h24 + (-1)*h11.3 + h14.3 + h25 + (-1)*h26
    - "case h28: 2 of goal.3"
    - contradiction h28, constant
    - contradiction h28, h27
    - "aside h3: 2 > r or r >= 0"
    - arithmetic h3.1 + tight(h3.2)
    - "aside h4: 2 > r or t1^2 = r or r >= 0 and (forall A: 0 > A or A > t1 or r >= 0 and (forall k: 1 > k or k > floor(sqrt(r)*A) or r >= 0 and sqrt(r) != 0) and (forall j: A > t1 + j or j + 1 > A or r >= 0) and (forall k: 1 > k or k > floor(0) or r >= 0 and sqrt(r) != 0) and (forall j: 0 > t1 + j or j + 1 > 0 or r >= 0)) and ((exists A: A >= 0 and t1 >= A and sum(k, 1, floor(sqrt(r)*A), r*t - floor(t*k) - floor(r*t - t*k) - 1) + sum(j, A - t1, A - 1, sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j)) + sqrt(r)^2*A + t1^2*A + t1*floor(sqrt(r)*A - t1*A) != sum(k, 1, floor(0), r*t - floor(t*k) - floor(r*t - t*k) - 1) + sum(j, -t1, -1, sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j)) + 2*sqrt(r)*t1*A + sqrt(r)*floor(sqrt(r)*A - t1*A)) or r >= 0 and t1 >= 0 and (forall m: 0 > m or m > t1 or r >= 0 and (forall k: 1 > k or k > floor(sqrt(r)*m) or r >= 0 and sqrt(r) != 0)) and (forall A: 0 > A or A > t1 or r >= 0 and (forall j: A > t1 + j or j + 1 > A or r >= 0)))"
    - "aside h5: r >= 0"
    - arithmetic h4.1 + tight(h5)
    - "case h6: 2 of root(r)"
    - contradiction h6, h5
    - "aside h7: r > 1"
    - arithmetic h4.1 + h7
    - "aside h8: sqrt(r) > 1"
    - arithmetic h8 + tight(h7) + h6.1*h8 + h6.2
    - "case h9: 3 of h4.3"
    - arithmetic h4.1 + tight(h9)
    - "obtain h10: A from h9"
    - "case h11: 5 of h10.3"
    - arithmetic h4.1 + tight(h11)
    - "obtain h12: k from h11"
    - "case h13: 2 of h12.3"
    - arithmetic h4.1 + tight(h13)
    - arithmetic h8 + (-1)*h13
    - "obtain h12: j from h11"
    - arithmetic h4.1 + tight(h12.3)
    - "obtain h12: k from h11"
    - arithmetic (-1)*h + h12.1 + h12.2
    - "obtain h12: j from h11"
    - arithmetic h4.1 + tight(h12.3)
    - "case h10: 4 of h9.2"
    - arithmetic h4.1 + tight(h10)
    - arithmetic h8 + floor(sqrt(r)).2 + tight(h10)
    - "obtain h11: m from h10"
    - "case h12: 2 of h11.3"
    - arithmetic h4.1 + tight(h12)
    - "obtain h13: k from h12"
    - "case h14: 2 of h13.3"
    - arithmetic h4.1 + tight(h14)
    - arithmetic h8 + (-1)*h14
    - "obtain h11: A from h10"
    - "case h12: 2 of h11.3"
    - arithmetic h4.1 + tight(h12)
    - "obtain h13: j from h12"
    - arithmetic h4.1 + tight(h13.3)
