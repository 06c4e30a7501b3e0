paper: laudage
parameters:
  level: 0.05
  mean: 0.75
  sd: 0.4
  # The paper gives no values for the rest; the tolerances are meant for these.
  sample_size: 200
  degrees: 4.0
  draws: 200000
  tail_index: 3.0
  seed: 0
other_parameters: {}
findings:
  - title: The condition for a market-wide ES level to exist has a wrong sign
    explanation: >-
      The systemic method looks for an ES level at which the market needs no more capital than under
      VaR. One exists exactly when the mean losses add up to no more than the VaRs, but Remark 3.10
      and an assumption of Proposition 3.11 have the mean payoffs there. In an example of ours, a
      normal payoff with mean 2 and variance 1 has such a level, although 2 exceeds its VaR of -0.36.
      With the sign changed, both statements pass our checks.
    consequence: result
    claims: [laudage-remark-3.10]
    figure: existence
  - title: The result for elliptical markets needs every insurer to carry some risk
    explanation: >-
      Proposition 4.3 says that all insurers in a multivariate normal or t market have the same
      PELVE, and that averaging therefore gives it too. Its assumptions admit a riskless insurer,
      whose PELVE is 1. In an example of ours with one normal and one riskless insurer, the average
      is 1.75 and not 2.51. Assuming positive variances repairs it.
    consequence: detail
    claims: [laudage-4.3-riskless]
    figure: riskless
  - title: An example's ES curve is off by one
    explanation: >-
      Example A.1 shows that an ES curve need be neither concave nor convex, with a payoff of 1, 2
      or 3. The printed curve is that of the payoffs 0, 1 and 2. The shape is the same, so the
      example's point stands.
    consequence: detail
    claims: [laudage-example-a.1-formula]
    figure: es_curves
coverage:
  Example 2.1: [laudage-example-2.1]
  Definition 2.2: [own-plain-average, laudage-remark-2.3]
  Remark 2.3: [laudage-remark-2.3, laudage-lemma-2.5]
  Lemma 2.4: [laudage-lemma-2.4]
  Lemma 2.5: [laudage-lemma-2.5]
  Theorem 2.6: [laudage-theorem-2.6-*]
  Corollary 2.7: [laudage-corollary-2.7]
  Corollary 2.8: [laudage-corollary-2.8]
  Example 2.9: [laudage-example-2.9]
  Proposition 2.10: [laudage-proposition-2.10, laudage-corollary-2.11]
  Corollary 2.11: [laudage-corollary-2.11]
  Remark 2.12: [laudage-corollary-2.11]
  Definition 3.1: [own-plain-average]
  Remark 3.2: [laudage-remark-3.2-*]
  Definition 3.3: [own-plain-mse, own-mse-global]
  Proposition 3.4: [laudage-proposition-3.4]
  Example 3.5: [laudage-example-3.5-*]
  Figure 1: [laudage-example-3.5-*]
  Theorem 3.6: [laudage-theorem-3.6]
  Definition 3.7: [laudage-lemma-3.8]
  Lemma 3.8: [laudage-lemma-3.8]
  Remark 3.9: [laudage-remark-3.9-*]
  Remark 3.10: [laudage-remark-3.10, own-remark-3.10-sign]
  Proposition 3.11: [laudage-proposition-3.11]
  Remark 3.12: It explains the purpose of the assumptions of Proposition 3.11, and asserts nothing further.
  Table 1: [laudage-table-1]
  Definition 4.1: It defines elliptical laws, and asserts nothing.
  Remark 4.2: [laudage-remark-4.2]
  Proposition 4.3: [laudage-4.3-*]
  Example 4.4: [laudage-example-4.4-*]
  Figure 2: [laudage-example-4.4-*]
  Definition 4.5: It defines regular variation, and asserts nothing.
  Theorem 4.6: [laudage-4.6-*]
  Example A.1: [laudage-example-a.1-*, own-example-a.1-shifted]
  Lemma C.1: [laudage-lemma-c.1]
claims:
  - id: laudage-lemma-2.4
    location: Lemma 2.4
    claim: t ES(t) is concave, for the law of Example A.1
    published: "0"
    kind: theorem
    within: 1.0e-12
    reading: largest positive second difference on a grid of 3000 levels
    depends: []
  - id: laudage-example-2.9
    location: Example 2.9
    claim: For f(t) = (1 - t)², the level from which on -f - t f' decreases
    published: "2/3"
    kind: number
    between: [0.6663, 0.667]
    reading: within one step of a grid of 3000 levels
    depends: []
  - id: laudage-corollary-2.11
    location: Corollary 2.11
    claim: The PELVE curve of a sample is discontinuous
    published: "jumps"
    kind: theorem
    example: ours
    between: [1.0e-6, 1000]
    reading: smallest rise across a step of 1e-12 at the multiples of 1/n up to 0.1; a continuous curve would move by about 1e-10
    depends: [sample_size, seed]
  - id: laudage-proposition-2.10
    location: Proposition 2.10
    claim: The PELVE curve of a normal law is continuous
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: largest change across the same steps of 1e-12
    depends: [sample_size]
  - id: laudage-example-a.1-formula
    location: Example A.1
    claim: The printed formula is the ES curve of the payoffs 1, 2, 3
    published: "0"
    kind: theorem
    within: 1.0e-12
    reading: largest difference
    depends: []
    verdict: differs
    note: "The formula is higher by exactly 1: it is the ES curve of the payoffs 0, 1, 2. The example's conclusion is unaffected."
    figure: es_curves
  - id: own-example-a.1-shifted
    location: Example A.1
    claim: The printed formula is the ES curve of the payoffs 0, 1, 2
    published: "0"
    kind: theorem
    within: 1.0e-12
    reading: largest difference
    depends: []
  - id: laudage-example-a.1-left-slope
    location: Example A.1
    claim: The ES curve's slope just left of 1/3
    published: "0"
    kind: number
    within: 0.01
    reading: a difference quotient with step 1/3000, whose error is up to 0.003
    depends: []
  - id: laudage-example-a.1-right-slope
    location: Example A.1
    claim: The ES curve's slope just right of 1/3
    published: "-3"
    kind: number
    within: 0.01
    reading: a difference quotient with step 1/3000, whose error is up to 0.003
    depends: []
  - id: laudage-example-a.1-shape
    location: Example A.1
    claim: The ES curve is neither concave nor convex
    published: "true"
    kind: theorem
    depends: []
  - id: laudage-example-3.5-s
    location: Example 3.5, Figure 1
    claim: The ES level at which the flat minimum of the MSE objective starts
    published: "0.66"
    kind: number
    within: 1.0e-6
    reading: the search should find the ends to this accuracy, without being told of them
    depends: []
  - id: laudage-example-3.5-u
    location: Example 3.5, Figure 1
    claim: The ES level at which the flat minimum of the MSE objective ends
    published: "0.74"
    kind: number
    within: 1.0e-6
    reading: the search should find the ends to this accuracy, without being told of them
    depends: []
  - id: laudage-example-3.5-flat
    location: Example 3.5, Figure 1
    claim: The objective equals its global minimum all over [s, u]
    published: "0"
    kind: theorem
    within: 1.0e-12
    reading: largest value there less the smallest value anywhere, on a grid of 3000 levels
    depends: []
  - id: laudage-example-3.5-quantiles
    location: Example 3.5, Figure 1
    claim: The maps -f - t f' and -g - t g' do not decrease
    published: "0"
    kind: theorem
    within: 1.0e-12
    reading: largest fall between neighbours on a grid of 3000 levels
    depends: []
  - id: own-mse-global
    location: Beyond the paper
    claim: MSE-PELVE picks the lower of two local minima
    published: "0"
    kind: theorem
    example: ours
    within: 0.001
    reading: distance from the best point of a grid with this step
    depends: []
  - id: laudage-lemma-3.8
    location: Lemma 3.8
    claim: WC-PELVE by its definition is the largest PELVE
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: difference of the reciprocals, so that two infinite values agree
    depends: [level]
  - id: laudage-remark-3.10
    location: Remark 3.10
    claim: Sys-PELVE is finite exactly when the sum of g(E[X]) is at most the sum of g(VaR)
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of wrong predictions in six cases of ours
    depends: []
    verdict: differs
    note: X is a payoff, so the condition needs E[-X], as in Remark 2.3; so does assumption (c) of Proposition 3.11. With E[-X] all six of our cases come out right.
    figure: existence
  - id: own-remark-3.10-sign
    location: Remark 3.10
    claim: With E[-X] for E[X] the condition is right
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of wrong predictions in six cases
    depends: []
  - id: laudage-4.3-i-normal
    location: Proposition 4.3 (i)
    claim: "Multivariate normal: each agent's PELVE is that of Z"
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level]
  - id: laudage-4.3-ii-normal
    location: Proposition 4.3 (ii)
    claim: "Multivariate normal: A-PELVE, WC-PELVE and Sys-PELVE with g(x) = x are the PELVE of Z"
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level]
  - id: laudage-4.3-iii-normal
    location: Proposition 4.3 (iii)
    claim: "Multivariate normal: MSE-PELVE is the PELVE of Z"
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level]
  - id: laudage-4.3-iv-normal
    location: Proposition 4.3 (iv)
    claim: "Multivariate normal: Sys-PELVE with g(x) = max(x, 0) is the PELVE of Z when some VaR is positive"
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level]
  - id: laudage-4.3-draws-normal
    location: Proposition 4.3
    claim: "Multivariate normal: on draws from the joint law, every method gives the PELVE of Z"
    published: "0"
    kind: theorem
    example: ours
    within: 4.0
    reading: largest difference, in standard errors
    depends: [level, sample_size, draws, seed]
  - id: laudage-4.3-i-t
    location: Proposition 4.3 (i)
    claim: "Multivariate t: each agent's PELVE is that of Z"
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level, degrees]
  - id: laudage-4.3-ii-t
    location: Proposition 4.3 (ii)
    claim: "Multivariate t: A-PELVE, WC-PELVE and Sys-PELVE with g(x) = x are the PELVE of Z"
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level, degrees]
  - id: laudage-4.3-iii-t
    location: Proposition 4.3 (iii)
    claim: "Multivariate t: MSE-PELVE is the PELVE of Z"
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level, degrees]
  - id: laudage-4.3-iv-t
    location: Proposition 4.3 (iv)
    claim: "Multivariate t: Sys-PELVE with g(x) = max(x, 0) is the PELVE of Z when some VaR is positive"
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level, degrees]
  - id: laudage-4.3-draws-t
    location: Proposition 4.3
    claim: "Multivariate t: on draws from the joint law, every method gives the PELVE of Z"
    published: "0"
    kind: theorem
    example: ours
    within: 4.0
    reading: largest difference, in standard errors
    depends: [level, degrees, sample_size, draws, seed]
  - id: laudage-4.3-iii-none
    location: Proposition 4.3 (iii)
    claim: Where Z has no PELVE, MSE-PELVE is the reciprocal of the level
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: relative difference at level 0.6
    depends: []
  - id: laudage-4.3-riskless
    location: Proposition 4.3 (i), (ii)
    claim: A-PELVE is the PELVE of Z for every positive semi-definite Σ
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-8
    reading: difference for our example of a normal and a riskless agent
    depends: [level]
    verdict: differs
    note: Definition 4.1 admits an agent with variance zero, and part (iv) provides for one. Its PELVE is 1, so part (i) and the statement on A-PELVE need every variance to be positive.
    figure: riskless
  - id: laudage-example-4.4-var
    location: Example 4.4, Figure 2
    claim: The payoff's VaR is negative
    published: "below 0"
    kind: theorem
    between: [-1000, 0]
    reading: the sign alone is stated
    depends: [level, mean, sd]
  - id: laudage-example-4.4-equation
    location: Example 4.4, Figure 2
    claim: At Sys-PELVE, the ES of a standard normal is μ/σ
    published: "0"
    kind: theorem
    within: 1.0e-8
    reading: difference, with the closed form of ES
    depends: [level, mean, sd]
  - id: laudage-example-4.4-smaller
    location: Example 4.4, Figure 2
    claim: Sys-PELVE is strictly below PELVE
    published: "true"
    kind: theorem
    depends: [level, mean, sd]
  - id: laudage-4.6-i
    location: Theorem 4.6 (i)
    claim: Each agent's PELVE tends to the PELVE of the Pareto law
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-5
    reading: largest difference at level 1e-10; the slowest term, from the t law, is of the order of level^(2/3) = 2e-7
    depends: [tail_index]
  - id: laudage-4.6-ii
    location: Theorem 4.6 (ii)
    claim: A-PELVE, WC-PELVE and both Sys-PELVE tend to the PELVE of the Pareto law
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-5
    reading: largest difference at level 1e-10; the slowest term, from the t law, is of the order of level^(2/3) = 2e-7
    depends: [tail_index]
  - id: laudage-4.6-iii
    location: Theorem 4.6 (iii)
    claim: MSE-PELVE tends to the PELVE of the Pareto law
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-5
    reading: largest difference at level 1e-10; the slowest term, from the t law, is of the order of level^(2/3) = 2e-7
    depends: [tail_index]
  - id: laudage-4.6-euler
    location: §4.2
    claim: The limit of the Pareto PELVE as the tail index grows, taken at 100,000
    published: "2.718"
    kind: number
    depends: []
  - id: own-plain-average
    location: Definitions 2.2 and 3.1
    claim: A-PELVE as written out in the notebook is the library's
    published: "0"
    kind: theorem
    within: 1.0e-8
    reading: difference of the reciprocals on three agents
    depends: [level]
  - id: own-plain-mse
    location: Definition 3.3
    claim: MSE-PELVE as written out in the notebook is the library's
    published: "0"
    kind: theorem
    within: 1.0e-6
    reading: difference of the reciprocals on three agents; a minimiser is fixed to half the digits of its value
    depends: [level]
  - id: own-plain-systemic
    location: Equation 3.3
    claim: Sys-PELVE, for both choices of g, as written out in the notebook is the library's
    published: "0"
    kind: theorem
    within: 1.0e-8
    reading: difference of the reciprocals on three agents
    depends: [level]
  - id: laudage-theorem-2.6-sufficient
    location: Theorem 2.6
    claim: If t f(t) starts at 0 and has a falling slope, some loss has the ES curve f
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-9
    reading: largest error of the ES of a loss built from the slopes, for two convex curves
    control: the curve (1 - t)² of Example 2.9
    depends: []
  - id: laudage-theorem-2.6-necessary
    location: Theorem 2.6
    claim: For any loss, t ES(t) starts at 0 and its slope is the falling VaR
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-6
    reading: largest error for a normal and a Pareto law, with a central difference of step 1e-5
    control: the slope of ES itself
    depends: []
  - id: laudage-corollary-2.8
    location: Corollary 2.8
    claim: A smooth, falling and concave f is the ES curve of some loss
    published: "0"
    kind: theorem
    example: ours
    within: 1.0e-9
    reading: largest error of the ES of a loss built from the slopes, for three such curves
    control: the curve (1 - t)² of Example 2.9
    depends: []
  - id: laudage-example-2.1
    location: Example 2.1
    claim: VaR is both the negative upper quantile and the least capital that keeps the chance of default within the level
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of mismatches between the two and the library, on 40 samples at 4 levels
    control: the lower quantile
    depends: []
  - id: laudage-remark-2.3
    location: Remark 2.3
    claim: PELVE is finite exactly when the mean loss is at most VaR
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of wrong predictions, on 40 samples at 4 levels
    control: the mean payoff
    depends: []
  - id: laudage-lemma-2.5
    location: Lemma 2.5
    claim: Beyond the probability of the worst outcome, ES falls strictly
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of steps on which it does not, for 40 samples at 1000 levels
    control: all levels, from 0 on
    depends: []
  - id: laudage-corollary-2.7
    location: Corollary 2.7
    claim: Once an ES curve has begun to fall, it never pauses
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of pauses, for 40 samples at 1000 levels
    control: the VaR curves
    depends: []
  - id: laudage-proposition-3.4
    location: Proposition 3.4
    claim: The MSE objective attains its minimum
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of 12 markets in which a point of a dense grid beats the minimiser found
    control: A-PELVE as the minimiser
    depends: []
  - id: laudage-remark-3.2-finite
    location: Remark 3.2
    claim: A-PELVE is finite exactly when every agent's PELVE is
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of wrong predictions in 12 markets
    control: MSE-PELVE in its place
    depends: []
  - id: laudage-remark-3.9-finite
    location: Remark 3.9
    claim: WC-PELVE is finite exactly when every agent's PELVE is
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of wrong predictions in 12 markets
    control: MSE-PELVE in its place
    depends: []
  - id: laudage-remark-3.2-limit
    location: Remark 3.2
    claim: A-PELVE converges when the losses converge in the mean
    published: "0"
    kind: theorem
    example: ours
    within: 0.02
    reading: error with 10,000 values for each of three agents; we allow ten times the share of one value in the tail
    control: a loss whose VaR jumps at the level
    depends: []
  - id: laudage-remark-3.9-limit
    location: Remark 3.9
    claim: WC-PELVE converges when the losses converge in the mean
    published: "0"
    kind: theorem
    example: ours
    within: 0.02
    reading: error with 10,000 values for each of three agents; we allow ten times the share of one value in the tail
    control: a loss whose VaR jumps at the level
    depends: []
  - id: laudage-theorem-3.6
    location: Theorem 3.6
    claim: MSE-PELVE converges when the losses converge in the mean
    published: "0"
    kind: theorem
    example: ours
    within: 0.02
    reading: error with 10,000 values for each of three agents; we allow ten times the share of one value in the tail
    control: a loss whose VaR jumps at the level
    depends: []
  - id: laudage-proposition-3.11
    location: Proposition 3.11
    claim: Sys-PELVE converges when the losses converge in the mean
    published: "0"
    kind: theorem
    example: ours
    within: 0.02
    reading: error with 10,000 values for each of three agents; we allow ten times the share of one value in the tail
    control: a loss whose VaR jumps at the level
    depends: []
  - id: laudage-table-1
    location: Table 1
    claim: MSE-PELVE gives no larger squared changes than A-PELVE, WC-PELVE raises nobody's reserve, and Sys-PELVE does not raise the sum
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of 12 markets in which one of them fails
    control: A-PELVE in place of WC-PELVE
    depends: []
  - id: laudage-lemma-c.1
    location: Lemma C.1
    claim: Falling functions that converge to a continuous one converge uniformly
    published: "0"
    kind: theorem
    example: ours
    within: 0.0001
    reading: largest distance of two ES curves when 1e-6 of the probability moves by 1, which bounds it by 2e-5 at level 0.05
    control: their VaR curves, whose limit jumps
    depends: []
  - id: laudage-remark-4.2
    location: Remark 4.2
    claim: A spherical vector, times the Cholesky factor and plus the centre, has the elliptical law
    published: "no test fails"
    kind: theorem
    example: ours
    between: [0.0001, 1]
    reading: least p-value of Kolmogorov-Smirnov tests on four projections of 20,000 draws of a t vector
    control: the transposed factor
    depends: []
  - id: laudage-4.3-iv-threshold
    location: Proposition 4.3 (iv)
    claim: Sys-PELVE with g(x) = max(x, 0) is at most the PELVE of Z, and equal to it exactly when some agent's VaR is not negative
    published: "0"
    kind: theorem
    example: ours
    within: 0.0
    reading: number of wrong predictions for four pairs of normal agents
    control: every agent in place of some agent
    depends: []
