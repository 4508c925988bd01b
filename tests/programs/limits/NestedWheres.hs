module NestedWheres where
f :: Int -> Int
f n = x16
 where
  x16 | n > 16 = x15 | otherwise = x15 + 1
   where
    x15 | n > 15 = x14 | otherwise = x14 + 1
     where
      x14 | n > 14 = x13 | otherwise = x13 + 1
       where
        x13 | n > 13 = x12 | otherwise = x12 + 1
         where
          x12 | n > 12 = x11 | otherwise = x11 + 1
           where
            x11 | n > 11 = x10 | otherwise = x10 + 1
             where
              x10 | n > 10 = x9 | otherwise = x9 + 1
               where
                x9 | n > 9 = x8 | otherwise = x8 + 1
                 where
                  x8 | n > 8 = x7 | otherwise = x7 + 1
                   where
                    x7 | n > 7 = x6 | otherwise = x6 + 1
                     where
                      x6 | n > 6 = x5 | otherwise = x5 + 1
                       where
                        x5 | n > 5 = x4 | otherwise = x4 + 1
                         where
                          x4 | n > 4 = x3 | otherwise = x3 + 1
                           where
                            x3 | n > 3 = x2 | otherwise = x2 + 1
                             where
                              x2 | n > 2 = x1 | otherwise = x1 + 1
                               where
                                x1 | n > 1 = n | otherwise = n + 1
