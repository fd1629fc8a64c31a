"""The kinematic scheme of any train: heights by a linear programme, members by a maze router."""
