format: 2
id: corollary-25
kind: derivation
cites: Cloitre 2026, Corollary 25
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - "Solves(c, d) := forall n >= r: floor(c*sum(j, 0, r - 1, floor(c*(n - j) + d)) + d) = n"
    - "Same(c, d, x, y) := forall n >= 1: floor(c*n + d) = floor(x*n + y)"
  formula: "r >= 2 and NonSquare(r) implies Solves(1/alpha, alpha/2) and ((forall real x, y: x > 0 and Solves(x, y) implies Same(x, y, 1/alpha, alpha/2)) iff r = 2) and (r >= 3 implies (exists real u, v: u < v and (forall real y: u <= y <= v implies Solves(1/alpha, y)))) and (forall real y, z: y < z implies not Same(1/alpha, y, 1/alpha, z))"
proof:
  uses:
    - name: distinct_shifts
      id: distinct-shifts
      arbitrary: [integer r, real d]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
      formula: "r >= 2 and NonSquare(r) implies (forall real e > d: forall m: exists n >= m: a(n) < floor(n/alpha + e))"
    - name: radius_sign
      id: radius-sign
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
        - rho(Omega) = (alpha - Omega)/(2*alpha*(alpha + 1))
      formula: r >= 2 and NonSquare(r) implies (r = 2 implies Hi - Lo = alpha and rho(Hi - Lo) = 0) and (r >= 3 implies Hi - Lo < alpha and rho(Hi - Lo) > 0)
    - name: shifts_by_radius
      id: shifts-by-radius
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
        - "Solves(c, d1) := forall n >= r: floor(c*sum(j, 0, r - 1, floor(c*(n - j) + d1)) + d1) = n"
        - rho(Omega) = (alpha - Omega)/(2*alpha*(alpha + 1))
      formula: r >= 2 and NonSquare(r) implies (Solves(1/alpha, d) iff alpha/2 - rho(Hi - Lo) <= d <= alpha/2 + rho(Hi - Lo))
    - name: solutions_by_slope
      id: solutions-by-slope
      arbitrary: [integer r, real c, real d]
      defs:
        - alpha = sqrt(r)
        - "Solves(c1, d1) := forall n >= r: floor(c1*sum(j, 0, r - 1, floor(c1*(n - j) + d1)) + d1) = n"
      formula: r >= 2 and c > 0 implies (Solves(c, d) iff c = 1/alpha and Solves(1/alpha, d))
  steps:
    - let Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - let P(m) = sum(k, 1, m, Delta(k))
    - let Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - let maxP = greatest(j, 0, r - 1, P(j))
    - let minP = least(j, 0, r - 1, P(j))
    - let Hi = r - Sigma + maxP
    - let Lo = r - 1 - Sigma + minP
    - let rho(Omega) = (alpha - Omega)/(2*alpha*(alpha + 1))
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies Solves(1/alpha, alpha/2) and ((forall real x, y: x > 0 and Solves(x, y) implies Same(x, y, 1/alpha, alpha/2)) iff r = 2) and (r >= 3 implies (exists real u, v: u < v and (forall real y: u <= y <= v implies Solves(1/alpha, y)))) and (forall real y, z: y < z implies not Same(1/alpha, y, 1/alpha, z))"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: r > 1"
    - arithmetic goal.1 + h2
    - "aside h3: sqrt(r) > 1"
    - arithmetic h3 + tight(h2) + h1.1*h3 + h1.2
    - "have h4: exists real p: p = rho(Hi - Lo)"
    - let t1 = 1/(2*sqrt(r) + 2*sqrt(r)^2)
    - "case h5: 2 of h4(sqrt(r)*t1 - t1 - greatest(j, 0, r - 1, sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1))*t1 + least(j, 0, r - 1, sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1))*t1)"
    - arithmetic h5
    - arithmetic h5
    - "obtain h5: p from h4"
    - "aside h6: sqrt(r) > 0"
    - arithmetic h3 + h6
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - "aside h9: t > 0"
    - arithmetic h6*h9 + h8
    - "case h10: 3 of radius_sign(r)"
    - contradiction h10, goal.1
    - contradiction h10, goal.2
    - "have h11: (r = 2 implies p = 0) and (r >= 3 implies p > 0)"
    - "case h12: 2 of h10.2"
    - "case h13: 2 of h10.1"
    - "case h14: 2 of h13"
    - contradiction h14, goal.1
    - arithmetic tight(h12) + tight(h14)
    - "case h14: 2 of h11"
    - "case h15: 2 of h14.2"
    - arithmetic h5 + h13.2 + h15
    - arithmetic (-1)*h5 + (-1)*h13.2 + h15
    - contradiction h14.1, h12
    - "case h13: 1 of h10.1"
    - arithmetic h12.1 + h13.1
    - "case h14: 2 of h11"
    - contradiction h14.1, h13
    - arithmetic h5 + h12.2 + h14.2
    - "have shifts: forall real y: Solves(1/alpha, y) iff alpha/2 - p <= y <= alpha/2 + p"
    - "obtain h12: y from shifts"
    - "case h13: 3 of shifts_by_radius(r, y)"
    - contradiction h13, goal.1
    - contradiction h13, goal.2
    - "case h14: 2 of h13.1"
    - "case h15: 2 of h12"
    - contradiction h15.1, h14
    - "case h16: 3 of h13.2"
    - arithmetic (-1)*h5 + h15.1 + h16
    - arithmetic (-1)*h5 + h15.2 + h16
    - contradiction h16, h14
    - "case h15: 3 of h13.2"
    - contradiction h15, h14.1
    - contradiction h15, h14.2
    - "case h16: 2 of h12"
    - "case h17: 2 of h16.2"
    - arithmetic h5 + h14.1 + h17
    - arithmetic h5 + h14.2 + h17
    - contradiction h16.3, h15
    - "have h12: Solves(1/alpha, alpha/2)"
    - "case h13: 2 of shifts(sqrt(r)/2).2"
    - "case h14: 1 of h11.1"
    - arithmetic h13 + h14
    - "case h15: 2 of h14"
    - contradiction h15, goal.1
    - "case h16: 2 of h11.2"
    - arithmetic tight(h15) + tight(h16)
    - arithmetic h13 + h16
    - contradiction h13, h12
    - "case h14: 1 of h11.1"
    - arithmetic h13 + h14
    - "case h15: 2 of h14"
    - contradiction h15, goal.1
    - "case h16: 2 of h11.2"
    - arithmetic tight(h15) + tight(h16)
    - arithmetic h13 + h16
    - "have distinct: forall real y, z: y < z implies not Same(1/alpha, y, 1/alpha, z)"
    - "obtain h13: y from distinct"
    - "obtain h14: z from h13"
    - "case h15: 3 of distinct_shifts(r, y)"
    - contradiction h15, goal.1
    - contradiction h15, goal.2
    - "case h16: 2 of h15(z)"
    - contradiction h16, h14.1
    - "have h17: exists n: n >= 1 and floor(n/alpha + y) < floor(n/alpha + z)"
    - contradiction h16(1), h17
    - "obtain h18: n from h17"
    - "case h19: 2 of h14.2(n)"
    - contradiction h19, h18.1
    - arithmetic tight(h18.2) + h19
    - "have h13: not r = 2"
    - "case h14: 2 of h11.1"
    - contradiction h14, h13
    - "case h15: 1 of h11.2"
    - arithmetic (-1)*h14 + h15
    - "have h16: forall real x, y: x > 0 and Solves(x, y) implies Same(x, y, 1/alpha, alpha/2)"
    - "obtain h17: x from h16"
    - "obtain h18: y from h17"
    - "case h19: 3 of solutions_by_slope(r, x, y)"
    - contradiction h19, goal.1
    - contradiction h19, h18.1
    - "case h20: 2 of h19.1"
    - contradiction h20, h18.2
    - "case h21: 2 of shifts(y).1"
    - contradiction h21, h20.2
    - "have h22: x = 1/alpha and y = alpha/2"
    - "case h23: 2 of h22"
    - contradiction h23, h20.1
    - "case h24: 2 of h23"
    - arithmetic (-1)*h14 + h21.1 + h24
    - arithmetic (-1)*h14 + h21.2 + h24
    - "obtain h23: n from h18.3"
    - "have h24: x*n + y = n/alpha + alpha/2"
    - "case h25: 2 of h24"
    - arithmetic h22.2 + h25 + (n)*h22.1
    - arithmetic (-1)*h22.2 + h25 + (-n)*h22.1
    - "fact h25: floor(sqrt(r)/2 + t*n)"
    - "fact h26: floor(y + x*n)"
    - "case h27: 2 of h23.2"
    - arithmetic h24 + h25.1 + h26.2 + tight(h27)
    - arithmetic (-1)*h24 + h25.2 + h26.1 + tight(h27)
    - "case h17: 5 of goal.3"
    - contradiction h17, h12
    - contradiction h17.2, h13
    - contradiction h17.2, h16
    - contradiction h17.1, h15
    - contradiction h17, distinct
    - "case h14: 2 of h13"
    - contradiction h14, goal.1
    - "case h15: 2 of h11.2"
    - arithmetic tight(h14) + tight(h15)
    - "have h16: exists real u, v: u < v and (forall real y: u <= y <= v implies Solves(1/alpha, y))"
    - "have h17: 2*p > 0 and (forall real y: sqrt(r)/2 > y + p or y > sqrt(r)/2 + p or (forall n: r > n or floor(y + t*sum(j, 0, r - 1, floor(t*n - t*j + y))) = n))"
    - "have h18: forall real y: alpha/2 - p <= y <= alpha/2 + p implies Solves(1/alpha, y)"
    - "obtain h19: y from h18"
    - "case h20: 3 of shifts(y).2"
    - contradiction h20, h19.1
    - contradiction h20, h19.2
    - contradiction h20, h19.3
    - "case h19: 2 of h17"
    - arithmetic 2*h15 + h19
    - contradiction h19, h18
    - contradiction h16(sqrt(r)/2 - p, sqrt(r)/2 + p), h17
    - "case h17: 2 of distinct(sqrt(r)/2 - p, sqrt(r)/2)"
    - contradiction h17, h15
    - "case h18: 3 of shifts(sqrt(r)/2 - p).2"
    - arithmetic h18
    - arithmetic 2*h15 + h18
    - "have h19: exists real x, y: x > 0 and Solves(x, y) and not Same(x, y, 1/alpha, alpha/2)"
    - "have h20: 1/alpha > 0"
    - contradiction h9, h20
    - "have h21: t > 0 and (forall n: r > n or floor(sqrt(r)/2 - p + t*sum(j, 0, r - 1, floor(sqrt(r)/2 - t*j + t*n - p))) = n) and (exists n: n >= 1 and floor(sqrt(r)/2 + t*n - p) != floor(sqrt(r)/2 + t*n))"
    - "case h22: 3 of h21"
    - contradiction h22, h20
    - contradiction h22, h18
    - contradiction h22, h17
    - contradiction h19(t, sqrt(r)/2 - p), h21
    - "case h20: 5 of goal.3"
    - contradiction h20, h12
    - contradiction h20.1, h19
    - contradiction h20.1, h13
    - contradiction h20.2, h16
    - contradiction h20, distinct
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or r >= 0 and sqrt(r) != 0 and ((exists n: n >= r and floor(sqrt(r)/2 + t*sum(j, 0, r - 1, floor(sqrt(r)/2 - t*j + t*n))) != n) or (forall real x: forall real y: 0 >= x or (exists n: n >= r and floor(y + x*sum(j, 0, r - 1, floor(y - j*x + n*x))) != n) or r >= 0 and sqrt(r) != 0) and ((forall real x: forall real y: 0 >= x or (exists n: n >= r and floor(y + x*sum(j, 0, r - 1, floor(y - j*x + n*x))) != n) or (forall n: 1 > n or floor(y + n*x) = floor(sqrt(r)/2 + t*n))) and r != 2 or r = 2 and (exists real x: exists real y: x > 0 and (forall n: r > n or floor(y + x*sum(j, 0, r - 1, floor(y - j*x + n*x))) = n) and (exists n: n >= 1 and floor(y + n*x) != floor(sqrt(r)/2 + t*n))) or (3 > r or (forall real u: forall real v: u >= v or (forall real y: u > y or y > v or r >= 0 and sqrt(r) != 0))) and (r >= 3 and (forall real u: forall real v: u >= v or (exists real y: y >= u and v >= y and (exists n: n >= r and floor(y + t*sum(j, 0, r - 1, floor(t*n - t*j + y))) != n))) or (forall real y: forall real z: y >= z or r >= 0 and sqrt(r) != 0))))"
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
    - "obtain h8: x from h7"
    - "obtain h9: y from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "case h8: 2 of h7.3"
    - "obtain h9: u from h8.2"
    - "obtain h10: v from h9"
    - "obtain h11: y from h10.2"
    - "case h12: 2 of h11.3"
    - arithmetic h8.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
    - "obtain h9: y from h8.2"
    - "obtain h10: z from h9"
    - "case h11: 2 of h10.2"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
