format: 2
id: remark-34
kind: derivation
cites: Cloitre 2026, Remark 34
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - phase(n) = frac(n/alpha + d)
    - D = d*(alpha + 1) - (r - 1)/2
  formula: "r >= 2 implies (forall n: exists mu: mu = floor(D - Phi(phase(n))/alpha) and D - alpha - 1 < mu <= D and (a(a(S(n))) = a(n) iff 0 <= phase(n) + mu/alpha < 1))"
proof:
  uses:
    - name: composition_formula
      id: composition-formula
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - D = d*(alpha + 1) - (r - 1)/2
      formula: "r >= 1 implies (forall n: a(S(n)) = n + floor(D - Phi(n/alpha + d)/alpha))"
    - name: sawtooth_periodic
      id: sawtooth-periodic
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
    - name: sum_at_least
      id: sum-at-least
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) >= c) implies sum(j, a, b, f(j)) >= (b - a + 1)*c"
    - name: sum_at_most
      id: sum-at-most
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) <= c) implies sum(j, a, b, f(j)) <= (b - a + 1)*c"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 implies (forall n: exists mu: mu = floor(D - Phi(phase(n))/alpha) and D - alpha - 1 < mu <= D and (a(a(S(n))) = a(n) iff 0 <= phase(n) + mu/alpha < 1))"
    - "obtain h: n from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "have h5: alpha > 0"
    - arithmetic h5 + h4
    - let t1 = floor(d + t*n)
    - let t2 = sum(j, 0, r - 1, d - t*j + t*n - t1 - floor(d - t*j + t*n - t1))
    - let t3 = floor(d - r/2 + d*sqrt(r) - t*t2 + 1/2)
    - "have h6: exists mu: mu = floor(D - Phi(phase(n))/alpha)"
    - "case h7: 2 of h6(t3)"
    - arithmetic h7
    - arithmetic h7
    - "obtain h7: mu from h6"
    - "aside h8: sqrt(r) != 0"
    - arithmetic (-1)*h8 + h5
    - "case h9: 2 of quotient(sqrt(r))"
    - contradiction h9, h8
    - "aside h10: t > 0"
    - arithmetic h5*h10 + h9
    - "case h11: 3 of sum_at_most[j: d + t*n - t1 - t*j - floor(d + t*n - t1 - t*j)](1, 0, r - 1)"
    - arithmetic goal.1 + tight(h11)
    - "obtain h12: i from h11"
    - arithmetic h12.3 + floor(d + t*n - t1 - t*i).2
    - "have h12: 0 <= Phi(phase(n)) <= r"
    - "case h13: 1 of h12"
    - contradiction h13, h11
    - "case h14: 2 of sum_at_least[j: d + t*n - t1 - t*j - floor(d + t*n - t1 - t*j)](0, 0, r - 1)"
    - arithmetic goal.1 + tight(h14)
    - contradiction h14, h13
    - "obtain h15: i from h14"
    - contradiction floor(d + t*n - t1 - t*i).1, h15.3
    - "have h13: 0 <= Phi(phase(n))/alpha <= r/alpha = alpha"
    - "case h14: 3 of h13"
    - arithmetic h14 + h10*h12.1
    - arithmetic h12.2 + h14*h5 + (r - t2)*h9
    - "case h15: 2 of h14"
    - arithmetic h15 + (-t)*h2.2 + (sqrt(r))*h9
    - arithmetic h15 + (t)*h2.2 + (-sqrt(r))*h9
    - "case h14: 2 of sawtooth_periodic(r)"
    - arithmetic goal.1 + tight(h14)
    - "have h15: Phi(phase(n))/alpha = Phi(n/alpha + d)/alpha"
    - "fact h16: h14(d + t*n)"
    - "case h17: 2 of h15"
    - arithmetic h17 + (t)*h16
    - arithmetic h17 + (-t)*h16
    - "case h16: 2 of composition_formula(r, d)"
    - arithmetic goal.1 + tight(h16)
    - "fact h17: floor(d - r/2 + d*sqrt(r) - t*t2 + 1/2)"
    - "have h18: a(S(n)) = n + mu"
    - "fact h19: floor(d - r/2 + d*sqrt(r) - t*sum(j, 0, r - 1, d - t*j + t*n - floor(d - t*j + t*n)) + 1/2)"
    - "case h20: 2 of h18"
    - arithmetic (-1)*h7 + h15 + h19.2 + h17.1 + h16(n) + tight(h20)
    - arithmetic h7 + (-1)*h15 + h19.1 + h17.2 + (-1)*h16(n) + tight(h20)
    - "have h19: a(S(n))/alpha = n/alpha + mu/alpha"
    - "case h20: 2 of h19"
    - arithmetic h20 + (t)*h18
    - arithmetic h20 + (-t)*h18
    - let t4 = floor(d + t*sum(j, 0, r - 1, floor(d - t*j + t*n)))
    - let t5 = floor(d + t*t4)
    - "have h20: mu = t3 and r/2 + sqrt(r) + mu + 1/2 > d + d*sqrt(r) and d + d*sqrt(r) + 1/2 >= r/2 + mu and (t5 != t1 or d + t*n + t*mu >= t1 and t1 + 1 > d + t*n + t*mu) and (t1 > d + t*n + t*mu or d + t*n + t*mu >= t1 + 1 or t5 = t1)"
    - "fact h21: floor(d + t*t4)"
    - "case h22: 5 of h20"
    - contradiction h22, h7
    - arithmetic h7 + h13.2 + (-1)*h13.3 + h17.2 + h22
    - arithmetic (-1)*h7 + h13.1 + h17.1 + h22
    - "case h23: 2 of h22.2"
    - arithmetic (-1)*h19 + h21.1 + h22.1 + h23
    - arithmetic h19 + h21.2 + (-1)*h22.1 + h23
    - "case h23: 2 of h22.3"
    - arithmetic h19 + h21.2 + h22.1 + tight(h23)
    - arithmetic (-1)*h19 + h21.1 + h22.2 + tight(h23)
    - contradiction h(mu), h20
    - "aside h: 2 > r or (forall n: forall mu: r >= 0 and sqrt(r) != 0 and (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and (mu != floor(d - r/2 + d*sqrt(r) - t*sum(j, 0, r - 1, d - t*j + t*n - floor(d + t*n) - floor(d - t*j + t*n - floor(d + t*n))) + 1/2) or r >= 0 and (d + d*sqrt(r) >= r/2 + sqrt(r) + mu + 1/2 or r/2 + mu > d + d*sqrt(r) + 1/2 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "obtain h5: n from h.2"
    - "obtain h6: mu from h5"
    - "case h7: 4 of h6"
    - arithmetic h.1 + tight(h7)
    - arithmetic h4 + (-1)*h7
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
    - "case h8: 2 of h7.2"
    - arithmetic h.1 + tight(h8)
    - "case h9: 1 of h8.3"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h.1 + tight(h11)
    - arithmetic h4 + (-1)*h11
