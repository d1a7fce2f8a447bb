format: 2
id: shift-fails-often
kind: derivation
claim:
  arbitrary: [integer r, real d]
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
    - D = d*(alpha + 1) - (r - 1)/2
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 2 and NonSquare(r) and (alpha*D < Hi or Lo < alpha*(D - 1)) implies (forall m: exists n >= m: a(S(n)) != n)"
proof:
  uses:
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
    - name: orbit_dense
      id: orbit-dense
      arbitrary: [integer r, real d]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall real u, v: 0 <= u < v <= 1 implies (forall m: exists n >= m: u < frac(n/alpha + d) < v))"
    - name: sawtooth_extrema
      id: sawtooth-extrema
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - "IsSup(U) := (forall real theta >= 0: theta < 1 implies Phi(theta) <= U) and (forall real y < U: exists real theta >= 0: theta < 1 and Phi(theta) > y)"
        - "IsInf(L) := (forall real theta >= 0: theta < 1 implies Phi(theta) >= L) and (forall real y > L: exists real theta >= 0: theta < 1 and Phi(theta) < y)"
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
      formula: r >= 2 and NonSquare(r) implies IsSup(Hi) and IsInf(Lo)
    - name: sawtooth_periodic
      id: sawtooth-periodic
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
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
  steps:
    - let Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - "aside h: floor(1) = 1"
    - "case h1: 2 of h"
    - arithmetic tight(floor(1).2) + tight(h1)
    - contradiction h1, floor(1).1
    - let phase(n) = frac(n/alpha + d)
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) and (alpha*D < Hi or Lo < alpha*(D - 1)) implies (forall m: exists n >= m: a(S(n)) != n)"
    - "obtain h1: m from goal.4"
    - "case h2: 3 of sawtooth_extrema(r)"
    - contradiction h2, goal.1
    - contradiction h2, goal.2
    - "have high: forall real y < Hi: exists real x >= 0: x < 1 and Phi(x) > y"
    - contradiction h2.2, high
    - "have low: forall real y > Lo: exists real x >= 0: x < 1 and Phi(x) < y"
    - contradiction h2.4, low
    - "case h3: 2 of sawtooth_periodic(r)"
    - arithmetic goal.1 + tight(h3)
    - "case h4: 2 of sawtooth_stays_high(r)"
    - arithmetic goal.1 + tight(h4)
    - "case h5: 3 of orbit_dense(r, d)"
    - arithmetic goal.1 + tight(h5)
    - contradiction h5, goal.2
    - "case h6: 2 of defect_sign(r, d)"
    - arithmetic goal.1 + tight(h6)
    - "have h7: not alpha*D < Hi"
    - "case h8: 2 of high(sqrt(r)/2 + sqrt(r)*d - r*sqrt(r)/2 + sqrt(r)^2*d)"
    - contradiction h8, h7
    - "have h9: exists real theta: 0 < theta <= 1 and Phi(theta) > alpha*D"
    - "have h10: exists real x: 0 <= x < 1 and Phi(x) > alpha*D"
    - contradiction h8, h10
    - "obtain h11: x from h10"
    - "have h12: not x > 0"
    - "have h13: x > 0 and 1 >= x and r*sqrt(r)/2 + sum(j, 0, r - 1, x - t*j - floor(x - t*j)) > sqrt(r)/2 + sqrt(r)*d + sqrt(r)^2*d"
    - "case h14: 3 of h13"
    - contradiction h14, h12
    - arithmetic h11.2 + h14
    - contradiction h14, h11.3
    - contradiction h9(x), h13
    - "have h13: x = frac(1)"
    - "case h14: 2 of h13"
    - arithmetic h11.1 + h + h14
    - arithmetic h12 + (-1)*h + h14
    - "case h14: 2 of equals[z: sum(j, 0, r - 1, z - t*j - floor(z - t*j))](x, 1 - floor(1))"
    - contradiction h14, h13
    - "have h15: 1 > 0 and 0 >= 0 and r*sqrt(r)/2 + sum(j, 0, r - 1, 1 - t*j - floor(1 - t*j)) > sqrt(r)/2 + sqrt(r)*d + sqrt(r)^2*d"
    - "case h16: 3 of h15"
    - arithmetic h16
    - arithmetic h16
    - arithmetic h11.3 + (-1)*h3(1) + h16 + (-1)*h14
    - contradiction h9(1), h15
    - "obtain h10: theta from h9"
    - "case h11: 3 of h4(theta, sqrt(r)/2 + sqrt(r)*d - r*sqrt(r)/2 + sqrt(r)^2*d, 0)"
    - contradiction h11, h10.3
    - contradiction h11, h10.1
    - "have h12: exists real u: 0 <= u < theta and (forall real x: u < x < theta implies Phi(x) > alpha*D)"
    - contradiction h11, h12
    - "obtain h13: u from h12"
    - "case h14: 4 of h5(u, theta)"
    - contradiction h14, h13.1
    - contradiction h14, h13.2
    - contradiction h14, h10.2
    - "have h15: exists n: n >= m and u < phase(n) < theta"
    - contradiction h14(m), h15
    - "obtain h16: n from h15"
    - "case h17: 3 of h13.3(d + t*n - floor(d + t*n))"
    - contradiction h17, h16.2
    - contradiction h17, h16.3
    - "have h18: Phi(phase(n)) > alpha*D"
    - contradiction h17, h18
    - "have h19: floor(d + t*sum(j, 0, r - 1, floor(d - t*j + t*n))) != n"
    - "case h20: 2 of h6(n).1"
    - arithmetic h19 + tight(h20)
    - contradiction h20, h18
    - "case h20: 2 of h1(n)"
    - contradiction h20, h16.1
    - contradiction h20, h19
    - "case h8: 2 of goal.3"
    - contradiction h8, h7
    - "case h9: 2 of low(sqrt(r)*d - sqrt(r)/2 - r*sqrt(r)/2 + sqrt(r)^2*d)"
    - contradiction h9, h8
    - "have h10: exists real theta: 0 <= theta < 1 and Phi(theta) < alpha*(D - 1)"
    - contradiction h9, h10
    - "obtain h11: theta from h10"
    - "case h12: 2 of sawtooth_stays_low(r)"
    - arithmetic goal.1 + tight(h12)
    - "case h13: 3 of h12(theta, sqrt(r)*d - sqrt(r)/2 - r*sqrt(r)/2 + sqrt(r)^2*d, 1)"
    - contradiction h13, h11.3
    - contradiction h13, h11.2
    - "have h14: exists real v: theta < v <= 1 and (forall real x: theta < x < v implies Phi(x) < alpha*(D - 1))"
    - contradiction h13, h14
    - "obtain h15: v from h14"
    - "case h16: 4 of h5(theta, v)"
    - contradiction h16, h11.1
    - contradiction h16, h15.1
    - contradiction h16, h15.2
    - "have h17: exists n: n >= m and theta < phase(n) < v"
    - contradiction h16(m), h17
    - "obtain h18: n from h17"
    - "case h19: 3 of h15.3(d + t*n - floor(d + t*n))"
    - contradiction h19, h18.2
    - contradiction h19, h18.3
    - "have h20: Phi(phase(n)) < alpha*(D - 1)"
    - contradiction h19, h20
    - "have h21: floor(d + t*sum(j, 0, r - 1, floor(d - t*j + t*n))) != n"
    - "case h22: 2 of h6(n).3"
    - arithmetic (-1)*h21 + tight(h22)
    - arithmetic h20 + h22
    - "case h22: 2 of h1(n)"
    - contradiction h22, h18.1
    - contradiction h22, h21
    - let t1 = sum(j, 1, r - 1, t*j - floor(t*j))
    - let t2 = greatest(j, 0, r - 1, sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1))
    - "aside h1: 2 > r or r >= 0 and (floor(sqrt(r))^2 = r or r >= 0 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and (r + r*sqrt(r)/2 + t2 > sqrt(r)/2 + sqrt(r)*d + sqrt(r)^2*d + t1 or (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 2 of h1.2"
    - arithmetic h1.1 + tight(h6)
    - "case h7: 5 of h6.2"
    - arithmetic h1.1 + tight(h7)
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - arithmetic h1.1 + tight(h7)
    - "obtain h8: j from h7"
    - "obtain h9: k from h8.3"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "case h8: 3 of h7.2"
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - arithmetic h1.1 + tight(h8)
    - arithmetic h1.1 + tight(h8)
    - "obtain h9: j from h8"
    - "obtain h10: k from h9.3"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "aside h2: 2 > r or floor(sqrt(r))^2 = r or sqrt(r)/2 + sqrt(r)*d + sqrt(r)^2*d + t1 >= r + r*sqrt(r)/2 + t2 and r + sqrt(r)/2 + r*sqrt(r)/2 + least(j, 0, r - 1, sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1)) >= sqrt(r)*d + sqrt(r)^2*d + t1 + 1 or (forall m: forall n: m > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)"
    - "aside h3: r >= 0"
    - arithmetic h2.1 + tight(h3)
    - "case h4: 2 of root(r)"
    - contradiction h4, h3
    - "aside h5: r > 1"
    - arithmetic h2.1 + h5
    - "aside h6: sqrt(r) > 1"
    - arithmetic h6 + tight(h5) + h4.1*h6 + h4.2
    - "obtain h7: m from h2.4"
    - "obtain h8: n from h7"
    - "case h9: 1 of h8.2"
    - arithmetic h2.1 + tight(h9)
    - arithmetic h6 + (-1)*h9
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h2.1 + tight(h11)
    - arithmetic h6 + (-1)*h11
