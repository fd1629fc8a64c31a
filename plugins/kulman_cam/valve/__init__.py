"""Engine valve cams: a symmetric lobe that drives a central flat or roller tappet."""
