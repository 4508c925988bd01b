-- | Messages for debugging, which have no effect on a result.
module Debug.Trace where

{-@ define trace message x = x @-}
{-@ define traceStack message x = x @-}
{-@ define traceEvent message x = x @-}
trace, traceStack, traceEvent :: String -> a -> a
trace _ x = x
traceStack _ x = x
traceEvent _ x = x

{-@ define traceShow message x = x @-}
traceShow :: Show a => a -> b -> b
traceShow _ x = x

{-@ inline traceId @-}
traceId :: String -> String
traceId message = message

{-@ inline traceShowId @-}
traceShowId :: Show a => a -> a
traceShowId x = x

{-@ traceWith :: (a -> String) -> x:a -> {v:a | v = x} @-}
traceWith :: (a -> String) -> a -> a
traceWith describe x = trace (describe x) x

{-@ traceShowWith :: Show b => (a -> b) -> x:a -> {v:a | v = x} @-}
traceShowWith :: Show b => (a -> b) -> a -> a
traceShowWith describe x = traceShow (describe x) x

traceM :: Applicative f => String -> f ()
traceM _ = pure ()

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM _ = pure ()

traceIO :: String -> IO ()
traceIO = traceM
