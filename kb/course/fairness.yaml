# When an exercise is fair to set. These are choices of teaching; no norm has a say in them, and no proof rests on them.
least_planted_change_db: 0.5  # of a mistake in a proof; a smaller change could be put down to rounding
least_lead_db: 0.3  # by which the best measure must beat the next
least_margin_db: 0.2  # of a sought value, so that no rounding on the way changes the answer
tolerances_apart: 2.5  # between two answers, so that nothing typed fits both
largest_overlooked_db: 20  # nobody overlooks a larger term
