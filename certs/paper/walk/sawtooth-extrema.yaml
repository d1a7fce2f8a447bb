format: 2
id: sawtooth-extrema
kind: derivation
claim:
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
proof:
  uses:
    - name: sawtooth_at_drop
      id: sawtooth-at-drop
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - M(k) = r - k + sum(j, 1, k, frac(j/alpha)) - sum(j, 1, r - 1 - k, frac(j/alpha))
      formula: r >= 2 and NonSquare(r) implies all(k, 0, r - 1, Phi(k/alpha) + 1 = M(k) = r - Sigma + P(k))
    - name: sawtooth_peak
      id: sawtooth-peak
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - M(k) = r - k + sum(j, 1, k, frac(j/alpha)) - sum(j, 1, r - 1 - k, frac(j/alpha))
      formula: "r >= 2 and NonSquare(r) implies (forall k >= 0: k < r implies (exists real g > 0: forall real e > 0: e < g implies Phi(k/alpha - e) = M(k) - r*e))"
    - name: sawtooth_periodic
      id: sawtooth-periodic
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
    - name: sawtooth_range
      id: sawtooth-range
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
      formula: "r >= 2 and NonSquare(r) implies (forall real theta: Lo <= Phi(theta) < Hi)"
  steps:
    - let M(k) = r - k + sum(j, 1, k, frac(j/alpha)) - sum(j, 1, r - 1 - k, frac(j/alpha))
    - let t = 1/sqrt(r)
    - let t1 = sum(j, 1, r - 1, t*j - floor(t*j))
    - let t2 = greatest(j, 0, r - 1, sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1))
    - "have goal: r >= 2 and NonSquare(r) implies IsSup(Hi) and IsInf(Lo)"
    - "case h: 2 of greatest[j: sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1)](0, r - 1)"
    - arithmetic goal.1 + tight(h)
    - "case h1: 3 of sawtooth_peak(r)"
    - contradiction h1, goal.1
    - contradiction h1, goal.2
    - "aside h2: 2*r > 0"
    - arithmetic 2*goal.1 + h2
    - "aside h3: r >= 1"
    - arithmetic 2*tight(h3) + h2
    - "aside h4: 2*r != 0"
    - arithmetic (-1)*h4 + 2*h3
    - "case h5: 2 of quotient(2*r)"
    - contradiction h5, h4
    - "aside h6: 1/(2*r) > 0"
    - arithmetic 2*h6 + 2*h3*h6 + h5
    - "case h7: 3 of sawtooth_at_drop(r)"
    - contradiction h7, goal.1
    - contradiction h7, goal.2
    - "case h8: 2 of sawtooth_periodic(r)"
    - arithmetic goal.1 + tight(h8)
    - "have h9: forall real y < Hi: exists real theta >= 0: theta < 1 and Phi(theta) > y"
    - "obtain h10: y from h9"
    - "have h11: exists k: 0 <= k < r and maxP = P(k)"
    - "obtain h12: i from h.2"
    - "case h13: 3 of h11(i)"
    - contradiction h13, h12.1
    - arithmetic h12.2 + h13
    - contradiction h13, h12.3
    - "obtain h12: k from h11"
    - "case h13: 3 of h1(k)"
    - contradiction h13, h12.1
    - contradiction h13, h12.2
    - "have h14: exists real g: g > 0 and (forall real e > 0: e < g implies Phi(k/alpha - e) = M(k) - r*e)"
    - contradiction h13, h14
    - "obtain h15: g from h14"
    - "have small: forall real z > 0: exists real e > 0: e < g and r*e < z"
    - "obtain h16: z from small"
    - "have h17: not r*g <= z"
    - "have h18: g/2 > 0 and z > r*g/2"
    - "case h19: 2 of h18"
    - arithmetic h15.1 + 2*h19
    - arithmetic h16.1 + h17 + 2*h19
    - "case h19: 3 of h16.2(g/2)"
    - contradiction h19, h18.1
    - contradiction h19, h18.1
    - contradiction h19, h18.2
    - "have h18: r*(z/(2*r)) = z/2"
    - "case h19: 2 of h18"
    - arithmetic 2*h19 + (z)*h5
    - arithmetic 2*h19 + (-z)*h5
    - "have h19: g > z/(2*r) and z > r*z/(2*r)"
    - "case h20: 1 of h19"
    - arithmetic h16.1 + (-2)*h18 + 2*h20
    - arithmetic h16.1 + 2*h17 + h20*h2 + (-2)*h18
    - "case h20: 1 of h16.2(z/(2*r))"
    - contradiction h20, h19.1
    - contradiction h20, h19.2
    - arithmetic h20 + 2*h6*h19.2 + (2/(2*r))*h18
    - "case h16: 2 of small(r - t1 + t2 - y)"
    - contradiction h16, h10.1
    - "have h17: exists real e: 0 < e < g and r*e < Hi - y"
    - contradiction h16, h17
    - "obtain h18: e from h17"
    - "case h19: 3 of h15.2(e)"
    - contradiction h19, h18.1
    - contradiction h19, h18.2
    - "have h20: Phi(k/alpha - e) = M(k) - r*e"
    - contradiction h19, h20
    - "case h21: 3 of h7(k)"
    - contradiction h21, h12.1
    - arithmetic tight(h12.2) + tight(h21)
    - let t3 = floor(t*k - e)
    - "fact h22: floor(t*k - e)"
    - "have h23: e + t3 + 1 > t*k and sum(j, 0, r - 1, t*k - t*j - e - t3 - floor(t*k - t*j - e - t3)) > y"
    - "case h24: 2 of h23"
    - contradiction h24, h22.2
    - arithmetic (-1)*h12.3 + h18.3 + h20 + h21.2 + h8(t*k - e) + h24
    - "case h24: 3 of h10.2(t*k - e - t3)"
    - contradiction h24, h22.1
    - contradiction h24, h23.1
    - contradiction h24, h23.2
    - "case h10: 2 of least[j: sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1)](0, r - 1)"
    - arithmetic goal.1 + tight(h10)
    - "have h11: forall real y > Lo: exists real theta >= 0: theta < 1 and Phi(theta) < y"
    - "obtain h12: y from h11"
    - "have h13: exists k: 0 <= k < r and minP = P(k)"
    - "obtain h14: i from h10.2"
    - "case h15: 3 of h13(i)"
    - contradiction h15, h14.1
    - arithmetic h14.2 + h15
    - contradiction h15, h14.3
    - "obtain h14: k from h13"
    - "case h15: 3 of h7(k)"
    - contradiction h15, h14.1
    - arithmetic tight(h14.2) + tight(h15)
    - let t3 = floor(t*k)
    - "have h16: t3 + 1 > t*k and y > sum(j, 0, r - 1, t*k - t*j - t3 - floor(t*k - t*j - t3))"
    - "case h17: 2 of h16"
    - contradiction h17, floor(t*k).2
    - arithmetic h12.1 + h14.3 + (-1)*h15.1 + (-1)*h15.2 + (-1)*h8(t*k) + h17
    - "case h17: 3 of h12.2(t*k - t3)"
    - contradiction h17, floor(t*k).1
    - contradiction h17, h16.1
    - contradiction h17, h16.2
    - "case h12: 3 of sawtooth_range(r)"
    - contradiction h12, goal.1
    - contradiction h12, goal.2
    - "case h13: 3 of goal.3"
    - "obtain h14: theta from h13"
    - arithmetic h14.3 + h12(theta).2
    - contradiction h13, h9
    - contradiction h13, h11
    - "obtain h14: theta from h13"
    - contradiction h12(theta).1, h14.3
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - let t3 = least(j, 0, r - 1, sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1))
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and t1 + sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) > r + t2) or (forall real y: t1 + y >= r + t2 or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)))) and ((exists real theta: theta >= 0 and 1 > theta and t1 + sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) > r + t2) or (exists real y: r + t2 > t1 + y and (forall real theta: 0 > theta or theta >= 1 or y >= sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)))) or (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and r + t3 > t1 + sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) + 1) or (forall real y: r + t3 >= t1 + y + 1 or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 6 of h1.3"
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
    - "obtain h7: theta from h6"
    - "obtain h8: j from h7.3"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "obtain h7: y from h6.2"
    - "obtain h8: theta from h7.2"
    - "obtain h9: j from h8.3"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "case h7: 5 of h6.3"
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
    - "obtain h8: theta from h7"
    - "obtain h9: j from h8.3"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "obtain h8: y from h7.2"
    - "obtain h9: theta from h8.2"
    - "obtain h10: j from h9.3"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
