paper: assa
parameters:
  levels: [0.005, 0.025, 0.1]
  pelves: [4.0, 3.0, 2.5]
  two_levels: [0.1, 0.25]  # this and the rest are our choice
  fire_points: 25
  trials: 100
  seed: 2
other_parameters: {}
findings:
  - title: The recipe for three or more points can miss the PELVE that it is asked for
    explanation: >-
      The paper extends its two-point construction point by point, provided that each new level lies
      beyond the previous level times its PELVE. Its formula also needs the last piece to be one
      straight line, which fails in one of the five two-point cases, Case 5. In an example of ours
      that meets the stated condition, it gives a PELVE of 2.33 where we asked for 2.5. The case that
      the paper spells out, its own example and its applications are not affected.
    consequence: result
    claims: [assa-s33-recursion]
    figure: recursion_fails
  - title: The bound in Remark 1 lacks a divisor
    explanation: >-
      The remark says when a variant of the two-point construction, the one that the applications
      use, can be applied. As printed, its bound on the second PELVE is 0.44 for the dental example,
      although no PELVE is below 1. Divided by the second level, as in the paper's Proposition 7,
      the bound is right and admits the example. Our copy of the text may have lost the symbol.
    consequence: detail
    claims: [assa-r1-bound]
    figure: remark_1
  - title: The set of admissible pairs, as displayed, includes an impossible edge
    explanation: >-
      The formula for the set allows a PELVE of 1 at the larger level together with a PELVE above 1
      at the smaller. No distribution has such a pair, and none of Theorem 1's cases covers it. The
      text just before the formula rightly excludes it.
    consequence: detail
    claims: [assa-delta]
    figure: figure_4
  - title: One intercept in the display for three points does not match Theorem 1
    explanation: >-
      Where the paper spells out its construction for three points, the intercept b2 has one sign
      changed and one term missing. For the points of its Figure 6 that gives −13.91, where a
      continuous curve needs 16.83. The general formula above the display is not affected, and our
      copy of the text may have lost symbols.
    consequence: detail
    claims: [assa-s33-b2]
    figure: figure_6
coverage:
  Proposition 1: [assa-p1]
  Lemma 1: [assa-l1]
  Theorem 1: ["assa-th1-*", assa-delta]
  Remark 1: ["assa-r1-*", assa-f5-flat]
  Proposition 6: [assa-p6]
  Proposition 7: [assa-p7]
  Figure 4: [assa-f4-partition, assa-s32-cases]
  Figure 5: [assa-f5-flat, assa-th1-shape]
  Figure 6: ["assa-f6-*"]
claims:
  - id: assa-p1
    location: Proposition 1
    claim: A generalized Pareto law, or a constant, has any one given PELVE
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: >-
      largest relative gap between the PELVE asked for and that found by quadrature, over seven
      values from 1 to 10
  - id: assa-l1
    location: Lemma 1
    claim: PELVE times level does not fall as the level rises
    published: "0"
    kind: theorem
    depends: [seed]
    within: 1.0e-8
    reading: largest shortfall of PELVE below the lemma's bound, over five laws and two levels
  - id: assa-s32-cases
    location: §3.2
    claim: The number of cases into which two points fall
    published: "5"
    kind: number
    depends: []
  - id: assa-f4-partition
    location: Figure 4
    claim: >-
      Every pair allowed by Lemma 1 and by the rule that c2 = 1 implies c1 = 1 falls under exactly
      one case
    published: "true"
    kind: theorem
    depends: []
  - id: assa-delta
    location: §3.2
    claim: Every pair of the set Δ, as displayed, falls under one of Theorem 1's cases
    published: "true"
    kind: theorem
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
    kind: theorem
    example: ours
    depends: [two_levels]
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
  - id: assa-th1-case2
    location: Theorem 1
    claim: The printed quantile function of Case 2 has the two given PELVEs
    published: "0"
    kind: theorem
    example: ours
    depends: [two_levels]
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
  - id: assa-th1-case3
    location: Theorem 1
    claim: The printed quantile function of Case 3 has the two given PELVEs
    published: "0"
    kind: theorem
    example: ours
    depends: [two_levels]
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
  - id: assa-th1-case4
    location: Theorem 1
    claim: The printed quantile function of Case 4 has the two given PELVEs
    published: "0"
    kind: theorem
    example: ours
    depends: [two_levels]
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
  - id: assa-th1-case5
    location: Theorem 1
    claim: The printed quantile function of Case 5 has the two given PELVEs
    published: "0"
    kind: theorem
    example: ours
    depends: [two_levels]
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
  - id: assa-th1-shape
    location: Theorem 1
    claim: The printed quantile function is continuous and decreasing in each case
    published: "true"
    kind: theorem
    depends: [two_levels]
  - id: assa-f5-flat
    location: Figure 5 and Remark 1
    claim: The cases in which the quantile function has a flat piece
    published: "1, 2, 3, 5"
    kind: words
    depends: [two_levels]
  - id: assa-p6
    location: Proposition 6
    claim: The second PELVE takes its least value exactly when the two VaRs are equal
    published: "true"
    kind: theorem
    depends: [seed]
  - id: assa-p7
    location: Proposition 7
    claim: The second PELVE lies between the two bounds, and the lower is at least Lemma 1's
    published: "0"
    kind: theorem
    depends: [seed]
    within: 1.0e-8
    reading: largest violation of any of the three inequalities, over five laws and two levels
  - id: assa-r1-variant
    location: Remark 1
    claim: A Pareto tail up to c1 ε1 can meet both points in Case 5
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: >-
      largest relative gap between the PELVE asked for and that found by quadrature, at the PELVEs
      recovered for the dental example
  - id: assa-r1-no-flat
    location: Remark 1
    claim: The flat piece of Case 5 can be avoided
    published: "true"
    kind: theorem
    depends: []
  - id: assa-r1-bound
    location: Remark 1
    claim: The printed bound on c2 admits the dental example, to which the paper applies the variant
    published: "true"
    kind: theorem
    depends: []
    verdict: differs
    figure: remark_1
    note: >-
      The printed expression bounds c2 ε2, not c2: it lacks the divisor ε2 that Proposition 7 has.
      At the example's levels it admits no pair at all unless c1 is barely above 2. Our copy is
      extracted text, which may have lost a symbol.
  - id: assa-s33-meets
    location: §3.3
    claim: The recursion meets the points in the parameters
    published: "0"
    kind: theorem
    depends: [levels, pelves]
    within: 1.0e-8
    reading: >-
      largest relative gap between the PELVE asked for and that found by quadrature; by default the
      points are Figure 6's
  - id: assa-f6-c1
    location: Figure 6
    claim: PELVE of the printed recursion's quantile function at level 0.005
    published: "4"
    kind: number
    depends: [levels, pelves]
    within: 1.0e-8
    reading: a value that the construction is to meet exactly
  - id: assa-f6-c2
    location: Figure 6
    claim: PELVE of the printed recursion's quantile function at level 0.025
    published: "3"
    kind: number
    depends: [levels, pelves]
    within: 1.0e-8
    reading: a value that the construction is to meet exactly
  - id: assa-f6-c3
    location: Figure 6
    claim: PELVE of the printed recursion's quantile function at level 0.1
    published: "2.5"
    kind: number
    depends: [levels, pelves]
    within: 1.0e-8
    reading: a value that the construction is to meet exactly
  - id: assa-s33-b2
    location: §3.3
    claim: The intercept b2 of the three-point display continues Case 4's last piece
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: the displayed b2 less Case 4's, for the points of the paper's Figure 6
    verdict: differs
    figure: figure_6
    note: >-
      The displayed b2 has −k(c1 ε1) for +k(c1 ε1) and lacks the term −a2 ε2, so it is −13.91 where
      Case 4's is 16.83. Our copy is extracted text, which may have lost symbols. The general
      recursion above the display is not affected.
  - id: assa-s33-recursion
    location: §3.3
    claim: >-
      The recursion meets any points with ε3 ≥ c2 ε2. We ask for PELVE (4, 3, 2.5) at levels (0.01,
      0.02, 0.1), and compute the last
    published: "the PELVE asked for (2.5 in our example)"
    kind: theorem
    example: ours
    depends: []
    between: [2.49999999, 2.50000001]
    reading: a value that the construction is to meet exactly
    verdict: differs
    figure: recursion_fails
    note: >-
      The formula for the next slope assumes one straight piece from ε2 to c2 ε2. Case 5 has a flat
      piece and then a slope there, and the stated condition does not exclude it. The points of
      Figure 6 fall under Case 4 and are not affected.
  - id: assa-s33-cases
    location: §3.3
    claim: The number of cases into which three points fall
    published: "over 10"
    kind: words
    depends: []
    between: [11, 1000]
    reading: >-
      cases told apart as in §3.2, by which c are 1, which c ε are equal, and which levels each c ε
      passes
  - id: own-calibrate-as-printed
    location: Theorem 1
    claim: The library's method "paper" gives the printed quantile functions
    published: "0"
    kind: theorem
    depends: [two_levels]
    within: 1.0e-8
    reading: >-
      largest difference on a grid of levels, over the five cases, at the same location and scale
  - id: own-remark-bound
    location: Remark 1
    claim: With the divisor ε2, the remark's bound is where its straight piece would start to rise
    published: "true"
    kind: theorem
    depends: []
  - id: own-plain-sweep
    location: Any number of points
    claim: The sweep written from its equation agrees with the library's general method
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference in the fall of VaR, at eleven levels
  - id: own-general-random
    location: Any number of points
    claim: The general method meets random admissible points, up to 1,000 at once
    published: "0"
    kind: theorem
    depends: [trials, seed]
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that of the calibrated law
  - id: own-general-fire
    location: Any number of points
    claim: The general method meets the empirical PELVE of the Danish fire losses
    published: "0"
    kind: theorem
    depends: [fire_points]
    within: 1.0e-8
    reading: largest relative gap between the PELVE asked for and that found by quadrature
