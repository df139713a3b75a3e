"""The probability that each point moved, averaged over the datum, the stable set and the precision.

An *explanation* of the displacements is a datum with its parameters, the movement of up to two groups of
points, and a factor on the precision in the plane and in height. Given one, the points are independent, so
their states (at rest, moved alone, moved with a group) are summed out.

    question     the displacements, and what is known beside them
    whitening    from displacements with any covariance to the evidence
    evidence     the displacements in units of their errors
    priors       what is believed before the data are seen
    likelihood   how well an explanation fits, and each point's state in it
    fitting      the explanation that fits given states
    climbing     from many starts to the explanations that fit best
    averaging    the average over all explanations, sampled around those
    judging      the way through these steps, and the answer
"""
