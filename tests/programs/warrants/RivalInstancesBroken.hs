module RivalInstancesBroken where
-- warning[unsupported]: the two may disagree

import HeavyBox
import LightBox
