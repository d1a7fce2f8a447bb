format: 2
id: arcs-necessary
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
    - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - A(k, n) = iterate(x, k, n, a(x))
    - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
    - D = d*(alpha + 1) - (r - 1)/2
    - "FailsOften(k) := forall m: exists n >= m: not E(k, n)"
  formula: "r >= 2 and NonSquare(r) and (alpha*D < U or V < alpha*(D - 1)) implies (forall k >= 1: FailsOften(k))"
proof:
  uses:
    - name: defect_at_step
      id: defect-at-step
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - A(k, n) = iterate(x, k, n, a(x))
        - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
        - "Step(k, n) := A(k, n - 1) < A(k, n)"
      formula: "r >= 1 implies (forall k >= 0: forall n: Step(k, n) implies (E(k + 1, n) implies a(S(n)) >= n) and (E(k + 1, n - 1) implies a(S(n - 1)) <= n - 1))"
    - name: defect_sign
      id: defect-sign
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - D = d*(alpha + 1) - (r - 1)/2
        - phase(n) = frac(n/alpha + d)
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 1 implies (forall n: (a(S(n)) >= n iff Phi(phase(n)) <= alpha*D) and (a(S(n)) <= n iff Phi(phase(n)) > alpha*(D - 1)))"
    - name: first_arc_approached
      id: first-arc-approached
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
      formula: "r >= 2 and NonSquare(r) implies (forall real y < U: exists real theta: 0 < theta < 1/alpha and Phi(theta) > y)"
    - name: last_arc_attained
      id: last-arc-attained
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
      formula: "r >= 2 implies (exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V)"
    - name: sawtooth_stays_high
      id: sawtooth-stays-high
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta, y, w: Phi(theta) > y and w < theta implies (exists real u: w <= u < theta and (forall real x: u < x < theta implies Phi(x) > y)))"
    - name: sawtooth_stays_low
      id: sawtooth-stays-low
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta, y, w: Phi(theta) < y and theta < w implies (exists real v: theta < v <= w and (forall real x: theta < x < v implies Phi(x) < y)))"
    - name: steps_dense
      id: steps-dense
      arbitrary: [integer r, real d]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - A(k, n) = iterate(x, k, n, a(x))
        - "Step(k, n) := A(k, n - 1) < A(k, n)"
        - phase(n) = frac(n/alpha + d)
      formula: "r >= 2 and NonSquare(r) implies (forall k >= 0: forall real u, v: 0 <= u < v <= 1/alpha implies (forall m: exists n >= m: u < phase(n) < v and Step(k, n)))"
  steps:
    - "let Step(k, n) := A(k, n - 1) < A(k, n)"
    - let phase(n) = frac(n/alpha + d)
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) and (alpha*D < U or V < alpha*(D - 1)) implies (forall k >= 1: FailsOften(k))"
    - "obtain h: k from goal.4"
    - "obtain h1: m from h.2"
    - "aside h2: r >= 0"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic goal.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "have h6: 0 < 1/alpha < 1"
    - "have h7: alpha > 1"
    - contradiction h5, h7
    - "aside h8: sqrt(r) > 0"
    - arithmetic h7 + h8
    - "aside h9: sqrt(r) != 0"
    - arithmetic (-1)*h9 + h8
    - "case h10: 2 of quotient(sqrt(r))"
    - contradiction h10, h9
    - "aside h11: t > 0"
    - arithmetic h8*h11 + h10
    - "case h12: 2 of h6"
    - contradiction h12, h11
    - arithmetic h7 + h12*h8 + (-1)*h10
    - "case h7: 3 of first_arc_approached(r)"
    - contradiction h7, goal.1
    - contradiction h7, goal.2
    - "case h8: 2 of sawtooth_stays_high(r)"
    - arithmetic goal.1 + tight(h8)
    - "case h9: 3 of steps_dense(r, d)"
    - contradiction h9, goal.1
    - contradiction h9, goal.2
    - "case h10: 2 of h9(k - 1)"
    - contradiction h10, h.1
    - "case h11: 2 of defect_at_step(r, d)"
    - arithmetic goal.1 + tight(h11)
    - "case h12: 2 of h11(k - 1)"
    - contradiction h12, h.1
    - "case h13: 2 of defect_sign(r, d)"
    - arithmetic goal.1 + tight(h13)
    - "have h14: not alpha*D < U"
    - "case h15: 2 of h7(sqrt(r)/2 + sqrt(r)*d - r*sqrt(r)/2 + sqrt(r)^2*d)"
    - contradiction h15, h14
    - "have h16: exists real theta: 0 < theta < 1/alpha and Phi(theta) > alpha*D"
    - contradiction h15, h16
    - "obtain h17: theta from h16"
    - "case h18: 3 of h8(theta, sqrt(r)/2 + sqrt(r)*d - r*sqrt(r)/2 + sqrt(r)^2*d, 0)"
    - contradiction h18, h17.3
    - contradiction h18, h17.1
    - "have h19: exists real u: 0 <= u < theta and (forall real x: u < x < theta implies Phi(x) > alpha*D)"
    - contradiction h18, h19
    - "obtain h20: u from h19"
    - "case h21: 4 of h10(u, theta)"
    - contradiction h21, h20.1
    - contradiction h21, h20.2
    - arithmetic h17.2 + h21
    - "have h22: exists n: n >= m and u < phase(n) < theta and Step(k - 1, n)"
    - contradiction h21(m), h22
    - "obtain h23: n from h22"
    - "case h24: 3 of h20.3(d + t*n - floor(d + t*n))"
    - contradiction h24, h23.2
    - contradiction h24, h23.3
    - "have h25: Phi(phase(n)) > alpha*D"
    - contradiction h24, h25
    - "case h26: 2 of h12(n)"
    - contradiction h26, h23.4
    - "have h27: iterate(x, k, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) != iterate(x, k - 1, n, floor(d + t*x))"
    - "case h28: 2 of h26.1"
    - contradiction h28, h27
    - "case h29: 2 of h13(n).1"
    - contradiction h29, h28
    - contradiction h29, h25
    - "case h28: 2 of h1(n)"
    - contradiction h28, h23.1
    - contradiction h28, h27
    - "case h15: 2 of goal.3"
    - contradiction h15, h14
    - "case h16: 2 of last_arc_attained(r)"
    - contradiction h16, goal.1
    - "have h17: exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V"
    - contradiction h16, h17
    - "obtain h18: theta from h17"
    - "case h19: 2 of sawtooth_stays_low(r)"
    - arithmetic goal.1 + tight(h19)
    - "case h20: 3 of h19(theta, sqrt(r)*d - sqrt(r)/2 - r*sqrt(r)/2 + sqrt(r)^2*d, 1)"
    - arithmetic (-1)*h18.3 + h15 + h20
    - contradiction h20, h18.2
    - "have h21: exists real v: theta < v <= 1 and (forall real x: theta < x < v implies Phi(x) < alpha*(D - 1))"
    - contradiction h20, h21
    - "obtain h22: v from h21"
    - "case h23: 4 of h10(t + theta - 1, t + v - 1)"
    - contradiction h23, h18.1
    - contradiction h23, h22.1
    - contradiction h23, h22.2
    - "have h24: exists n: n >= m + 1 and theta - 1 + 1/alpha < phase(n) < v - 1 + 1/alpha and Step(k - 1, n)"
    - contradiction h23(m + 1), h24
    - "obtain h25: n from h24"
    - let t1 = floor(d - t + t*n)
    - "fact h26: floor(d - t + t*n)"
    - "aside h27: t1 + 1 >= floor(d + t*n)"
    - arithmetic h6.2 + h18.1 + h25.2 + h26.2 + tight(h27)
    - "have h28: theta < phase(n - 1) < v"
    - "case h29: 2 of h28"
    - "aside h30: t1 >= floor(d + t*n)"
    - arithmetic h25.2 + h29 + tight(h30)
    - arithmetic h22.2 + h25.3 + h26.1 + h30
    - arithmetic h25.3 + h29 + h27
    - "case h29: 3 of h22.3(d - t + t*n - t1)"
    - contradiction h29, h28.1
    - contradiction h29, h28.2
    - "have h30: Phi(phase(n - 1)) < alpha*(D - 1)"
    - contradiction h29, h30
    - "case h31: 2 of h12(n)"
    - contradiction h31, h25.4
    - "have h32: iterate(x, k, sum(j, 0, r - 1, floor(d - t - t*j + t*n)), floor(d + t*x)) != iterate(x, k - 1, n - 1, floor(d + t*x))"
    - "case h33: 2 of h31.2"
    - contradiction h33, h32
    - "case h34: 2 of h13(n - 1).3"
    - contradiction h34, h33
    - arithmetic h30 + h34
    - "case h33: 2 of h1(n - 1)"
    - contradiction h33, h25.1
    - contradiction h33, h32
    - let t1 = greatest(j, 1, r - 1, if(t + floor(t*j) >= t*j, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)) + 1, 0))
    - "aside h: 2 > r or r >= 0 and (floor(sqrt(r))^2 = r or r >= 0 and r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t*j > t + floor(t*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and (r*sqrt(r)/2 + t1 > sqrt(r)/2 + sqrt(r)*d + sqrt(r)^2*d or r >= 0 and (forall j: 0 > j + 1 or j + 1 > r or r >= 0 and sqrt(r) != 0 and (floor(t*j) + 1 > t + t*j or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0)))))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "case h5: 2 of h.2"
    - arithmetic h.1 + tight(h5)
    - "case h6: 4 of h5.2"
    - arithmetic h.1 + tight(h6)
    - contradiction h6, h.1
    - "obtain h7: j from h6"
    - "case h8: 3 of h7.3"
    - arithmetic h.1 + tight(h8)
    - arithmetic h4 + (-1)*h8
    - "case h9: 3 of h8.2"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
    - "obtain h10: j1 from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h.1 + tight(h11)
    - arithmetic h4 + (-1)*h11
    - "case h7: 2 of h6.2"
    - arithmetic h.1 + tight(h7)
    - "obtain h8: j from h7"
    - "case h9: 3 of h8.3"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
    - "case h10: 3 of h9.2"
    - arithmetic h.1 + tight(h10)
    - arithmetic h4 + (-1)*h10
    - "obtain h11: j1 from h10"
    - "case h12: 2 of h11.3"
    - arithmetic h.1 + tight(h12)
    - arithmetic h4 + (-1)*h12
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or sqrt(r)/2 + sqrt(r)*d + sqrt(r)^2*d >= r*sqrt(r)/2 + t1 and sqrt(r)/2 + r*sqrt(r)/2 + least(j, -1, r - 1, if(t + t*j >= floor(t*j) + 1, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)), r)) >= sqrt(r)*d + sqrt(r)^2*d or (forall k: 1 > k or (forall m: forall n: m > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 1))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: k from h1.4"
    - "obtain h7: m from h6.2"
    - "obtain h8: n from h7"
    - "case h9: 3 of h8.2"
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - arithmetic h6.1 + tight(h9)
    - contradiction h9, h6.1
    - "obtain h10: x from h9"
    - "case h11: 2 of h10"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
