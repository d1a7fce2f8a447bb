format: 2
id: lemma-16-mean
kind: derivation
cites: Cloitre 2026, Lemma 16, the mean step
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
  formula: "r >= 2 and NonSquare(r) implies beta = frac(r/alpha) and s*beta - t + floor(s*beta) + frac(s*beta) + beta^2 = 0 and (forall m: forall n >= m: abs(Rise(m, n)) <= s + 1)"
proof:
  uses:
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
    - name: sum_at_least
      id: sum-at-least
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) >= c) implies sum(j, a, b, f(j)) >= (b - a + 1)*c"
    - name: sum_at_most
      id: sum-at-most
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) <= c) implies sum(j, a, b, f(j)) <= (b - a + 1)*c"
  steps:
    - let E(A) = sum(j, A - s, A - 1, frac(j*beta))
    - let t1 = floor(sqrt(r))
    - let t2 = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies beta = frac(r/alpha) and s*beta - t + floor(s*beta) + frac(s*beta) + beta^2 = 0 and (forall m: forall n >= m: abs(Rise(m, n)) <= s + 1)"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "case h2: 3 of root_parts(r)"
    - contradiction h2, goal.1
    - contradiction h2, goal.2
    - "have h3: s >= 1 and 0 < beta < 1 and 2*s*beta + beta^2 = t"
    - "case h4: 4 of h3"
    - contradiction h4, h2.1
    - contradiction h4, h2.2
    - contradiction h4, floor(sqrt(r)).2
    - contradiction h4, h1.2
    - "aside h4: sqrt(r) > 0"
    - arithmetic h3.1 + h3.2 + h4
    - "aside h5: sqrt(r) != 0"
    - arithmetic (-1)*h5 + h4
    - "case h6: 2 of quotient(sqrt(r))"
    - contradiction h6, h5
    - "have h7: r/alpha = alpha"
    - "case h8: 2 of h7"
    - arithmetic h8 + (-t2)*h3.4 + (sqrt(r))*h6
    - arithmetic h8 + (t2)*h3.4 + (-sqrt(r))*h6
    - "aside h8: sqrt(r) > t1"
    - contradiction h3.2, h8
    - "aside h9: sqrt(r) > t1"
    - contradiction h3.2, h9
    - "have size: forall A: 0 <= E(A) + beta*frac(A*beta) <= s + 1"
    - "obtain h10: A from size"
    - "case h11: 3 of sum_at_most[j: sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j)](1, A - t1, A - 1)"
    - arithmetic h3.1 + tight(h11)
    - "obtain h12: i from h11"
    - arithmetic h12.3 + floor(sqrt(r)*i - t1*i).2
    - "have h12: 0 <= E(A) <= s"
    - "case h13: 1 of h12"
    - contradiction h13, h11
    - "case h14: 2 of sum_at_least[j: sqrt(r)*j - t1*j - floor(sqrt(r)*j - t1*j)](0, A - t1, A - 1)"
    - arithmetic h3.1 + tight(h14)
    - contradiction h14, h13
    - "obtain h15: i from h14"
    - contradiction floor(sqrt(r)*i - t1*i).1, h15.3
    - let t3 = floor(sqrt(r)*A - t1*A)
    - "fact h13: floor(sqrt(r)*A - t1*A)"
    - "aside h14: sqrt(r)*A >= t1*A + t3"
    - contradiction h13.1, h14
    - "aside h15: t1*A + t3 + 1 > sqrt(r)*A"
    - contradiction h13.2, h15
    - "case h16: 2 of h10"
    - arithmetic h12.1 + h16 + h8*h14
    - arithmetic h3.3 + h12.2 + h16 + h9*h15
    - "case h10: 3 of rise_by_window(r)"
    - contradiction h10, goal.1
    - contradiction h10, goal.2
    - "have h11: forall m: forall n >= m: abs(Rise(m, n)) <= s + 1"
    - "obtain h12: m from h11"
    - "obtain h13: n from h12"
    - "case h14: 2 of h10(m, n)"
    - contradiction h14, h13.1
    - let t3 = floor(sqrt(r)*t1 - t1^2)
    - let t4 = floor(sqrt(r)*m - t1*m)
    - let t5 = floor(sqrt(r)*n - t1*n)
    - let t6 = sum(j, m, n - 1, if(sqrt(r)*t1 + t1*j + floor(sqrt(r)*j - t1*j) > t1^2 + t3 + sqrt(r)*j, 1, 0))
    - "case h15: 2 of branch[: sqrt(r)*t1*m + t3*m + sqrt(r)*t4 + r*n + t1*t5 > r*m + t1*t4 + sqrt(r)*t1*n + t3*n + sqrt(r)*t5 + t6](sqrt(r)*t1*m - r*m + t3*m + sqrt(r)*t4 - t1*t4 + r*n - sqrt(r)*t1*n - t3*n - sqrt(r)*t5 + t1*t5 - t6, r*m - sqrt(r)*t1*m - t3*m - sqrt(r)*t4 + t1*t4 - r*n + sqrt(r)*t1*n + t3*n + sqrt(r)*t5 - t1*t5 + t6)"
    - arithmetic h13.2 + size(m).1 + size(n).2 + h14 + (-1)*h15.2
    - arithmetic h13.2 + size(m).2 + size(n).1 + (-1)*h14 + (-1)*h15.2
    - "case h12: 1 of goal.3"
    - contradiction h12, h3.4
    - contradiction h12, h11
    - "aside h13: floor(r*t2) = t1"
    - "case h14: 2 of h13"
    - arithmetic h3.2 + h7 + floor(r*t2).2 + tight(h14)
    - arithmetic h3.3 + (-1)*h7 + floor(r*t2).1 + tight(h14)
    - "case h14: 2 of h12"
    - arithmetic (-1)*h7 + h14 + h13
    - arithmetic h7 + h14 + (-1)*h13
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t1^2 = r or r >= 0 and sqrt(r) != 0 and (sqrt(r) + floor(r*t2) != t1 + r*t2 or r >= 0 and (sqrt(r)^2 != r or (forall m: forall n: m > n or r >= 0 and (forall j: m > j or j + 1 > n or r >= 0))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 3 of h1.3"
    - arithmetic h1.1 + tight(h6)
    - arithmetic h5 + (-1)*h6
    - "case h7: 2 of h6.2"
    - arithmetic h1.1 + tight(h7)
    - "obtain h8: m from h7.2"
    - "obtain h9: n from h8"
    - "case h10: 2 of h9.2"
    - arithmetic h1.1 + tight(h10)
    - "obtain h11: j from h10"
    - arithmetic h1.1 + tight(h11.3)
