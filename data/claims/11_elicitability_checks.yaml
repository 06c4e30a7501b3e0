paper: fissler
parameters:
  level: 0.1
  tau: 0.8
  lower: 0.05
  upper: 0.5
  tail_index: 4.0
other_parameters: {}
findings:
  - title: >-
      The score for the middle of a distribution can reward a forecast whose two quantiles are
      swapped
    explanation: >-
      Theorem 6.2 scores forecasts of two quantiles and of a measure of the losses between them, and
      says that the truth scores best among all forecasts. That can fail when the forecast of the
      lower quantile exceeds that of the upper one. In an example of ours, on a gamma law, such a
      forecast beats the truth by 0.29 in expected score. The theorem holds for forecasts that are
      in order, and for all of them if it starts from a score that is never negative, or after a
      small change to its formula.
    consequence: result
    claims: [fissler-thm-6.2-crossed]
    figure: section_6
  - title: Of the two forms given for the score of the left tail, only the first is right
    explanation: >-
      In our copy, Theorem 6.1 writes its score in two ways and calls them equal up to a term that
      does not involve the forecast. The term by which they differ does involve it. In an example of
      ours, on a gamma law, the second form prefers half the true value to the truth by 0.49. The
      theorem stands with the first form alone.
    consequence: result
    claims: [fissler-thm-6.1-second-form]
    figure: section_6
  - title: A worked example has the loss in one place where its own recipe has a constant
    explanation: >-
      Example 5.2 recovers a score of a quantile from a score of VaR. Its last term uses the
      observed loss where the recipe gives the lower end of the losses; in an example of ours the
      two scores differ by up to 0.033. The difference is the same for every forecast above that
      lower end, so forecasts rank alike and the example's conclusion stands.
    consequence: detail
    claims: [fissler-ex-5.2-display]
    figure: example_5_2
coverage:
  Definition 2.1: [fissler-def-2.1]
  Definition 2.2: [fissler-def-2.2]
  Definition 3.1: [fissler-zero-mean, fissler-zero-quantile]
  Definition 3.2:
    [fissler-score-mean, fissler-score-quantile, fissler-thm-5.3-i, fissler-thm-5.3-interval]
  Example 3.3: [fissler-score-mean, fissler-zero-mean]
  Example 3.4: [fissler-score-quantile, fissler-zero-quantile]
  Example 3.5: [fissler-ex-3.5-es-alone, fissler-zero-es, fissler-score-es]
  Definition 3.6: [fissler-ex-3.5-es-alone, fissler-cor-4.6]
  Proposition 4.1: [fissler-prop-4.1, fissler-ex-4.2]
  Example 4.2: [fissler-ex-4.2]
  Theorem 4.3:
    [fissler-zero-es, fissler-zero-tail-expectile, fissler-zero-ratio, fissler-zero-shortfall-risk,
    fissler-thm-4.3-atom]
  Remark 4.4: [fissler-remark-4.4]
  Example 4.5: [fissler-ex-4.5]
  Corollary 4.6: [fissler-cor-4.6]
  Remark 4.7: >-
    It cites an equivalence for all measures that meet unstated continuity assumptions, which no
    example can refute.
  Proposition 5.1: [fissler-prop-5.1, fissler-ex-5.2]
  Example 5.2: [fissler-ex-5.2*]
  Theorem 5.3: [fissler-thm-5.3-*, fissler-score-es, fissler-score-tail-expectile]
  Remark 5.4: [fissler-remark-5.4-*, fissler-thm-4.3-atom, fissler-thm-5.3-monotone]
  Lemma 5.5: [fissler-lemma-5.5, fissler-ex-5.7-bounded]
  Proposition 5.6: [fissler-prop-5.6-*]
  Example 5.7: [fissler-ex-5.7*, fissler-score-es]
  Proposition 5.8: [fissler-score-tail-expectile, fissler-prop-5.8-slope]
  Proposition 5.9: [fissler-score-ratio, fissler-prop-5.9-bounds]
  Remark 5.10: [fissler-remark-5.10]
  Example 5.11: [fissler-score-shortfall-risk, fissler-zero-shortfall-risk, fissler-ex-5.11-slope]
  Remark 5.12: >-
    It cites another paper's result that no score exists for CoVaR. Its level sets are convex, so no
    mixture can show this, and no computation can try every score.
  Theorem 6.1: [fissler-score-left, fissler-thm-6.1-second-form]
  Theorem 6.2: [fissler-thm-6.2-*]
  Definition A.1: It names the monetary, convex and coherent risk measures, and asserts nothing.
  Assumption B.1: It lists the hypotheses of Theorem 5.3 (iii), and asserts nothing.
claims:
  - id: fissler-def-2.1
    location: Definition 2.1
    claim: ES and the tail expectile do not change when the losses below VaR do
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: the larger change, on the law with atoms
    control: the mean
  - id: fissler-def-2.2
    location: Definition 2.2, equation (2.3)
    claim: ES and the tail expectile are the mean and the expectile of the tail law
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: the larger gap from SciPy's weighted expectiles, on the law with atoms
  - id: fissler-score-quantile
    location: Example 3.4
    claim: On our laws, the expected pinball loss is least at the quantile
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-mean
    location: Example 3.3
    claim: On our laws, the expected squared error is least at the mean
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-expectile
    location: §5.2
    claim: On our laws, the expected asymmetric squared error is least at the expectile
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-es
    location: Theorem 5.3 (ii), Example 5.7
    claim: On our laws, the expected score built from the mean's is least at VaR and ES
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-tail-expectile
    location: Proposition 5.8
    claim: >-
      On our laws, the expected score built from the expectile's is least at VaR and the tail
      expectile
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-ratio
    location: Proposition 5.9
    claim: >-
      On our laws, the expected score built from a ratio's is least at VaR and the tail's ratio of
      expectations
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-shortfall-risk
    location: Example 5.11
    claim: >-
      On our laws, the expected score built from a loss function bounded below is least at VaR and
      the tail's shortfall risk
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-left
    location: Theorem 6.1
    claim: >-
      On our laws, the expected score in its first form is least at the quantile and the left tail's
      mean
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-remark-5.10
    location: Remark 5.10
    claim: With g from the total variation, a ratio whose numerator jumps is elicited too
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-zero-quantile
    location: Example 3.4
    claim: The expected identification function is zero only at the quantile
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest component at the true value, on the light and the heavy law, given one sign change
      along each forecast
  - id: fissler-zero-mean
    location: Example 3.3
    claim: The expected identification function is zero only at the mean
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest component at the true value, on the light and the heavy law, given one sign change
      along each forecast
  - id: fissler-zero-expectile
    location: §5.2
    claim: The expected identification function is zero only at the expectile
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest component at the true value, on the light and the heavy law, given one sign change
      along each forecast
  - id: fissler-zero-es
    location: Theorem 4.3, Example 3.5
    claim: The expected identification function is zero only at VaR and ES
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest component at the true value, on the light and the heavy law, given one sign change
      along each forecast
  - id: fissler-zero-tail-expectile
    location: Theorem 4.3
    claim: The expected identification function is zero only at VaR and the tail expectile
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest component at the true value, on the light and the heavy law, given one sign change
      along each forecast
  - id: fissler-zero-ratio
    location: Theorem 4.3
    claim: >-
      The expected identification function is zero only at VaR and the tail's ratio of expectations
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest component at the true value, on the light and the heavy law, given one sign change
      along each forecast
  - id: fissler-zero-shortfall-risk
    location: Theorem 4.3, Example 5.11
    claim: The expected identification function is zero only at VaR and the tail's shortfall risk
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest component at the true value, on the light and the heavy law, given one sign change
      along each forecast
  - id: fissler-lemma-5.5
    location: Lemma 5.5
    claim: A score that falls, with a slope bounded below, increases strictly after the repair
    kind: theorem
    published: "true"
    reading: we take the bound to have an antiderivative, as the proof does
  - id: fissler-prop-5.8-slope
    location: Proposition 5.8
    claim: The slope in y of the expectile's score with the bounded function is less than 2 in size
    kind: theorem
    published: "below 2"
    between: [0, 2]
    reading: the bound 2C with C = 1
  - id: fissler-prop-5.9-bounds
    location: Proposition 5.9
    claim: >-
      The bounded function's derivative lies in [-1, 1], and x times it less the function in [0, 1]
    kind: theorem
    published: "true"
  - id: fissler-remark-5.4-correction
    location: Remark 5.4
    claim: Without the correction term, a wrong pair of forecasts beats the true one
    kind: theorem
    published: "true"
    control: the score of Theorem 5.3
  - id: fissler-thm-5.3-monotone
    location: Theorem 5.3 (iii), Remark 5.4
    claim: >-
      With a generator's score that does not increase, a wrong pair of forecasts beats the true one
    kind: theorem
    published: "true"
    control: the score of Theorem 5.3
  - id: fissler-thm-5.3-i
    location: Theorem 5.3 (i)
    claim: Given the true VaR, the score elicits ES without monotonicity, on our laws
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-thm-5.3-interval
    location: Theorem 5.3 (ii), Definition 3.2
    claim: >-
      Where the quantile is an interval, the expected score is least on all of it, and only there
    kind: theorem
    published: "true"
  - id: fissler-remark-5.4-continuous
    location: Remark 5.4
    claim: Given the true VaR, the correction term can be dropped on continuous laws
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-remark-5.4-atom
    location: Remark 5.4
    claim: At an atom it cannot be dropped, as the best forecast then misses ES by more than 1%
    kind: theorem
    published: "true"
  - id: fissler-ex-3.5-es-alone
    location: Example 3.5
    claim: ES alone is not elicitable, as mixing two laws of equal ES moves it by more than 0.1%
    kind: theorem
    published: "true"
  - id: fissler-cor-4.6
    location: Corollary 4.6
    claim: Mixing two laws of equal VaR and ES leaves ES unchanged
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: relative change of ES
    control: two laws of equal ES only
  - id: fissler-thm-4.3-atom
    location: Theorem 4.3, Remark 5.4
    claim: >-
      With an atom at the quantile, the expected identification function stays more than 0.001 from
      zero
    kind: theorem
    published: "true"
    control: the light law
  - id: fissler-remark-4.4
    location: Remark 4.4
    claim: The identification function without its correction term has the same zero
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-ex-4.5
    location: Example 4.5
    claim: For the mean, the second component of (4.3) is 1 - p times that of (3.3)
    kind: theorem
    published: "0"
    within: 1.0e-10
    reading: largest difference on a grid
  - id: fissler-ex-5.7
    location: Example 5.7
    claim: For the mean, the score (5.4) is the Fissler-Ziegel score (3.4)
    kind: theorem
    published: "0"
    within: 1.0e-10
    reading: largest difference on a grid
  - id: fissler-ex-5.7-bounded
    location: Example 5.7, Lemma 5.5
    claim: Squared error, whose slope has no lower bound, cannot be repaired
    kind: theorem
    published: "true"
    reading: >-
      a trend: its fall from y = 0 to y = 1 grows more than tenfold from the forecast 100 to 10,000,
      and again to a million
    control: the bounded function
  - id: fissler-ex-5.11-slope
    location: Example 5.11
    claim: The slope in y of the shortfall risk's score is the loss function at y - x less that at y
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: largest difference from a central difference with step 1e-4
  - id: fissler-prop-4.1
    location: Proposition 4.1 (ii)
    claim: The function recovered from that of the tail expectile is zero at the expectile
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-ex-4.2
    location: Proposition 4.1 (i), Example 4.2
    claim: >-
      The function recovered from that of VaR is zero at the quantile of level (α - p) / (1 - p)
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-prop-5.1
    location: Proposition 5.1 (ii)
    claim: The score recovered from that of the tail expectile is least at the expectile
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-ex-5.2
    location: Proposition 5.1 (i), Example 5.2
    claim: The score recovered from that of VaR is least at the quantile of level (α - p) / (1 - p)
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-ex-5.2-display
    location: Example 5.2
    claim: The score (5.1) equals the displayed expression almost surely
    kind: theorem
    published: "no difference, on our example too"
    between: [0.0, 1.0e-10]
    reading: largest difference on a grid
    example: ours
    verdict: differs
    note: >-
      The last term has g(Y) where (5.1) gives g(r); the next display agrees with g(Y), so this is
      no fault of our copy. The difference does not involve the forecast, so the example's
      conclusion stands.
    figure: example_5_2
  - id: fissler-ex-5.2-equivalent
    location: Example 5.2
    claim: >-
      The score (5.1) ranks forecasts above r as the displayed multiple of a quantile score does
    kind: theorem
    published: "0"
    within: 1.0e-10
    reading: largest variation of their difference over forecasts, at a fixed loss
  - id: fissler-prop-5.6-i
    location: Proposition 5.6 (i)
    claim: For a fixed second forecast, the expected score rises as VaR moves away from the truth
    kind: theorem
    published: "true"
  - id: fissler-prop-5.6-ii
    location: Proposition 5.6 (ii)
    claim: >-
      At the best second forecast too, the expected score rises as VaR moves away from the truth
    kind: theorem
    published: "true"
  - id: fissler-tail-crps
    location: §5.3
    claim: The tail CRPS is least for the true tail, whatever is forecast below it
    kind: theorem
    published: "true"
  - id: fissler-quantile-weighted-crps
    location: §5.3
    claim: The quantile-weighted CRPS is least for the true tail, whatever is forecast below it
    kind: theorem
    published: "true"
  - id: fissler-crps-slope
    location: §5.3
    claim: The slope of the CRPS in y is 2 F(y) - 1
    kind: theorem
    published: "0"
    within: 1.0e-06
    reading: largest difference from a central difference with step 1e-4
  - id: fissler-thm-6.1-second-form
    location: Theorem 6.1
    claim: The second form of the left tail's score is consistent too
    kind: theorem
    published: "no gain, on our example too"
    between: [-1.0e-08, 1.0e-08]
    reading: the most by which a wrong forecast on the drawn path beats the true one
    example: ours
    verdict: differs
    note: >-
      In our copy the two forms differ by S*(x, y), which involves the forecast and cannot be
      absorbed in a function of y. The first form is consistent, so the theorem stands with it
      alone.
    figure: section_6
  - id: fissler-thm-6.2-ordered
    location: Theorem 6.2
    claim: >-
      On our laws, among forecasts whose quantiles are in order, the printed score is least at the
      two VaRs and range VaR
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-thm-6.2-crossed
    location: Theorem 6.2
    claim: >-
      No forecast has a lower expected score of the body than the true one, crossed quantiles
      included
    kind: theorem
    published: "no gain, on our example too"
    between: [-1.0e-08, 1.0e-08]
    reading: the most by which a wrong forecast on the drawn path beats the true one
    example: ours
    verdict: differs
    note: >-
      Where v₁ > v₂ the indicator of v₁ < y ≤ v₂ is 0, while the proof needs 1{y > v₁} - 1{y > v₂}.
      The theorem holds for ordered forecasts, for a generator's score that is never negative, and
      in general with the difference of indicators.
    figure: section_6
  - id: own-fissler-score-fz0
    location: Beyond equation (3.4)
    claim: >-
      On our laws, the expected FZ0 score, a member of this family for positive forecasts, is least
      at VaR and ES
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: own-fissler-score-rvar
    location: Beyond Theorem 6.2
    claim: >-
      On our laws, the expected score of the body with a difference of indicators is least at the
      two VaRs and range VaR
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: own-score-log-expectile
    location: Beyond Proposition 5.8
    claim: On our laws, our unit-free logarithmic score is least at VaR and the tail expectile
    kind: theorem
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: own-fissler-zero-left
    location: Beyond §6
    claim: >-
      The expected identification function is zero only at the quantile and the left tail's mean
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest component at the true value, on the light and the heavy law, given one sign change
      along each forecast
  - id: own-fissler-zero-rvar
    location: Beyond §6
    claim: The expected identification function is zero only at the two VaRs and range VaR
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: >-
      largest component at the true value, on the light and the heavy law, given one sign change
      along each forecast
  - id: own-plain-tail-score
    location: Equation (5.4)
    claim: The construction, as typed in, gives the library's scores of ES and the tail expectile
    kind: theorem
    published: "0"
    within: 1.0e-10
    reading: largest difference on a grid
  - id: own-plain-tail-crps
    location: §5.3
    claim: The construction, as typed in, gives the library's tail CRPS
    kind: theorem
    published: "0"
    within: 1.0e-10
    reading: largest difference on a grid
  - id: own-plain-constructions
    location: Equations (4.3) and (5.2), Proposition 5.9, Example 5.11, §6
    claim: The other formulas, as typed in, agree with the library's
    kind: theorem
    published: "0"
    within: 1.0e-10
    reading: largest difference on a grid
  - id: own-crps-distance
    location: Beyond §5.3
    claim: >-
      With the true VaR, both scores of a tail exceed the truth's by a multiple of the squared
      distance between the tails
    kind: theorem
    published: "0"
    within: 1.0e-08
    reading: largest gap from the closed form, for seven Pareto forecasts
