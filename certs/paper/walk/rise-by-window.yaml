format: 2
id: rise-by-window
kind: derivation
claim:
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
proof:
  uses:
    - name: window_step
      id: window-step
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - Below(j) = if(frac(j*beta) < frac(s*beta), 1, 0)
        - E(A) = sum(j, A - s, A - 1, frac(j*beta))
      formula: "r >= 2 and NonSquare(r) implies (forall A: E(A + 1) - E(A) = frac(s*beta) - Below(A))"
  steps:
    - let t1 = floor(sqrt(r))
    - "have goal: r >= 2 and NonSquare(r) implies (forall m: forall n >= m: Rise(m, n) + E(n) + beta*frac(n*beta) = E(m) + beta*frac(m*beta))"
    - "obtain h: m from goal.3"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "case h3: 3 of window_step(r)"
    - contradiction h3, goal.1
    - contradiction h3, goal.2
    - "have upto: forall n >= m: E(n) + N2(m, n) = E(m) + (n - m)*frac(s*beta)"
    - "obtain h4: n0 from upto"
    - "aside h5: n0 >= m"
    - contradiction h4.1, h5
    - let t2 = floor(sqrt(r)*t1 - t1^2)
    - "case h6: 4 of induction[n: n >= m and sqrt(r)*t1*m + t2*n + sum(j, n - t1, n - 1, sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j)) + t1^2*n + sum(j, m, n - 1, if(sqrt(r)*t1 + t1*j + floor(sqrt(r)*j - t1*j) > t1^2 + t2 + sqrt(r)*j, 1, 0)) != t2*m + sum(j, m - t1, m - 1, sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j)) + t1^2*m + sqrt(r)*t1*n](m, n0)"
    - contradiction h6, h5
    - contradiction h6, h4.1
    - contradiction h6, h4.2
    - "obtain h7: n from h6"
    - "have h8: not n = m"
    - "case h9: 2 of equals[z: sum(j, z, n - 1, sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j))](n - t1, m - t1)"
    - contradiction h9, h8
    - "case h10: 2 of equals[z: sum(j, m - t1, z, sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j))](n - 1, m - 1)"
    - contradiction h10, h8
    - "have h11: E(n) = E(m)"
    - "case h12: 2 of h11"
    - arithmetic h12 + h9 + h10
    - arithmetic h12 + (-1)*h9 + (-1)*h10
    - "case h12: 2 of sum_empty[j: if(sqrt(r)*t1 + t1*j + floor(sqrt(r)*j - t1*j) > t1^2 + t2 + sqrt(r)*j, 1, 0)](m, n - 1)"
    - arithmetic (-1)*h8 + h12
    - "case h13: 2 of h7.3"
    - arithmetic h11 + h12 + h13 + (t1^2 - sqrt(r)*t1 + t2)*h8
    - arithmetic (-1)*h11 + (-1)*h12 + h13 + (sqrt(r)*t1 - t1^2 - t2)*h8
    - "case h9: 2 of h8"
    - contradiction h9, h7.1
    - "case h10: 4 of h7.4(n - 1)"
    - arithmetic tight(h9) + tight(h10)
    - arithmetic h10
    - arithmetic tight(h9) + tight(h10)
    - "case h11: 2 of sum_last[j: if(sqrt(r)*t1 + t1*j + floor(sqrt(r)*j - t1*j) > t1^2 + t2 + sqrt(r)*j, 1, 0)](m, n - 1)"
    - arithmetic tight(h9) + tight(h11)
    - "fact h12: h3(n - 1)"
    - "case h13: 2 of h7.3"
    - arithmetic h10 + h12 + h13 + h11
    - arithmetic (-1)*h10 + (-1)*h12 + h13 + (-1)*h11
    - "obtain h4: n from h"
    - "have mean: 2*s*beta + beta^2 = t"
    - contradiction h2.2, mean
    - "case h5: 2 of upto(n)"
    - contradiction h5, h4.1
    - "case h6: 2 of h4.2"
    - arithmetic h5 + h6 + (n - m)*mean
    - arithmetic (-1)*h5 + h6 + (m - n)*mean
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t1^2 = r or (forall m: forall n: m > n or r >= 0 and (forall j: m > j or j + 1 > n or r >= 0) and (forall j: n > t1 + j or j + 1 > n or r >= 0) and (forall j: m > t1 + j or j + 1 > m or r >= 0))"
    - "obtain h2: m from h1.3"
    - "obtain h3: n from h2"
    - "case h4: 4 of h3.2"
    - arithmetic h1.1 + tight(h4)
    - "obtain h5: j from h4"
    - arithmetic h1.1 + tight(h5.3)
    - "obtain h5: j from h4"
    - arithmetic h1.1 + tight(h5.3)
    - "obtain h5: j from h4"
    - arithmetic h1.1 + tight(h5.3)
