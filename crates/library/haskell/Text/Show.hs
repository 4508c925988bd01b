-- | Values as text.
module Text.Show (ShowS, Show (..), shows, showChar, showString, showParen) where
