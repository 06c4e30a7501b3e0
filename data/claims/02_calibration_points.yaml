paper: assa
parameters:
  levels: [0.005, 0.025, 0.1]
  pelves: [4.0, 3.0, 2.5]
  two_levels: [0.1, 0.25]  # this and the rest are our choice
  fire_points: 25
  trials: 100
  seed: 2
claims:
  - id: assa-p1
    location: Proposition 1
    claim: A generalized Pareto law, or a constant, has any one given PELVE
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature, over seven values from 1 to 10
    depends: []
  - id: assa-l1
    location: Lemma 1
    claim: PELVE times level does not fall as the level rises
    published: "0"
    within: 1.0e-8
    reading: largest shortfall of PELVE below the lemma's bound, over five laws and two levels
    depends: [seed]
  - id: assa-s32-cases
    location: §3.2
    claim: The number of cases into which two points fall
    published: "5"
    depends: []
  - id: assa-f4-partition
    location: Figure 4
    claim: Every pair allowed by Lemma 1 and by the rule that c2 = 1 implies c1 = 1 falls under exactly one case
    published: "true"
    depends: []
  - id: assa-delta
    location: §3.2
    claim: Every pair of the set Δ, as displayed, falls under one of Theorem 1's cases
    published: "true"
    depends: []
    verdict: differs
    figure: figure_4
    note: >-
      The displayed Δ includes the edge c2 = 1 < c1 ≤ ε2/ε1, which no case covers and no
      distribution attains. The text just before excludes it, so only the formula is affected.
  - id: assa-th1-case1
    location: Theorem 1
    claim: The printed quantile function of Case 1 has the two given PELVEs
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
    depends: [two_levels]
  - id: assa-th1-case2
    location: Theorem 1
    claim: The printed quantile function of Case 2 has the two given PELVEs
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
    depends: [two_levels]
  - id: assa-th1-case3
    location: Theorem 1
    claim: The printed quantile function of Case 3 has the two given PELVEs
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
    depends: [two_levels]
  - id: assa-th1-case4
    location: Theorem 1
    claim: The printed quantile function of Case 4 has the two given PELVEs
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
    depends: [two_levels]
  - id: assa-th1-case5
    location: Theorem 1
    claim: The printed quantile function of Case 5 has the two given PELVEs
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
    depends: [two_levels]
  - id: assa-th1-shape
    location: Theorem 1
    claim: The printed quantile function is continuous and decreasing in each case
    published: "true"
    depends: [two_levels]
  - id: assa-f5-flat
    location: Figure 5 and Remark 1
    claim: The cases in which the quantile function has a flat piece
    published: "1, 2, 3, 5"
    depends: [two_levels]
  - id: assa-p6
    location: Proposition 6
    claim: The second PELVE takes its least value exactly when the two VaRs are equal
    published: "true"
    depends: [seed]
  - id: assa-p7
    location: Proposition 7
    claim: The second PELVE lies between the two bounds, and the lower is at least Lemma 1's
    published: "0"
    within: 1.0e-8
    reading: largest violation of any of the three inequalities, over five laws and two levels
    depends: [seed]
  - id: assa-r1-variant
    location: Remark 1
    claim: A Pareto tail up to c1 ε1 can meet both points in Case 5
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature, for the dental example
    depends: []
  - id: assa-r1-no-flat
    location: Remark 1
    claim: The flat piece of Case 5 can be avoided
    published: "true"
    depends: []
  - id: assa-r1-bound
    location: Remark 1
    claim: The printed bound on c2 admits the dental example, to which the paper applies the variant
    published: "true"
    depends: []
    verdict: differs
    figure: remark_1
    note: >-
      The printed expression bounds c2 ε2, not c2: it lacks the divisor ε2 that Proposition 7 has.
      As printed it is below 1 for this example. With the divisor it admits the example and is sharp.
  - id: assa-f6-c1
    location: Figure 6
    claim: PELVE of the printed recursion's quantile function at level 0.005
    published: "4"
    within: 1.0e-8
    reading: a value that the construction is to meet exactly
    depends: [levels, pelves]
  - id: assa-f6-c2
    location: Figure 6
    claim: PELVE of the printed recursion's quantile function at level 0.025
    published: "3"
    within: 1.0e-8
    reading: a value that the construction is to meet exactly
    depends: [levels, pelves]
  - id: assa-f6-c3
    location: Figure 6
    claim: PELVE of the printed recursion's quantile function at level 0.1
    published: "2.5"
    within: 1.0e-8
    reading: a value that the construction is to meet exactly
    depends: [levels, pelves]
  - id: assa-s33-b2
    location: §3.3
    claim: The intercept b2 of the three-point display continues Case 4's last piece
    published: "0"
    within: 1.0e-8
    reading: the displayed b2 less Case 4's, for the points of Figure 6
    depends: [levels, pelves]
    verdict: differs
    figure: figure_6
    note: >-
      The displayed b2 has −k(c1 ε1) for +k(c1 ε1) and lacks the term −a2 ε2, so it is −13.91 where
      Case 4's is 16.83. Our copy is extracted text, which may have lost symbols. The general
      recursion above the display is not affected.
  - id: assa-s33-recursion
    location: §3.3
    claim: The recursion meets any points with ε3 ≥ c2 ε2, such as PELVE (4, 3, 2.5) at levels (0.01, 0.02, 0.1); PELVE at 0.1
    published: "2.5"
    within: 1.0e-8
    reading: a value that the construction is to meet exactly; the example is ours
    depends: []
    verdict: differs
    figure: recursion_fails
    headline: The recursion of §3.3 can miss the PELVE it is asked for, on points that meet its stated condition
    note: >-
      The formula for the next slope assumes one straight piece from ε2 to c2 ε2. Case 5 has a flat
      piece and then a slope there, and the stated condition does not exclude it. The points of
      Figure 6 fall under Case 4 and are not affected.
  - id: assa-s33-cases
    location: §3.3
    claim: The number of cases into which three points fall
    published: over 10
    between: [11, 1000]
    reading: cases told apart as in §3.2, by which c are 1, which c ε are equal, and which levels each c ε passes
    depends: []
  - id: own-calibrate-as-printed
    location: Theorem 1
    claim: The library's method "paper" gives the printed quantile functions
    published: "0"
    within: 1.0e-8
    reading: largest difference on a grid of levels, over the five cases
    depends: [two_levels]
  - id: own-remark-bound
    location: Remark 1
    claim: With the divisor ε2, the remark's bound is where its straight piece would start to rise
    published: "true"
    depends: []
  - id: own-general-random
    location: Any number of points
    claim: The general method meets random admissible points, up to 1,000 at once
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that of the calibrated law
    depends: [trials, seed]
  - id: own-general-fire
    location: Any number of points
    claim: The general method meets the empirical PELVE of the Danish fire losses
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
    depends: [fire_points]
