-- A test is read after the last postponement. It passes only for a positive number.
module LastPostponement where

{-@ previous :: {n:Int | n > 0} -> {v:Nat | v < n} @-}
previous :: Int -> Int
previous n = n - 1

isSmall :: Int -> Bool
isSmall n
  | n <= 0 = False
  | otherwise = before < 5
  where
    before = previous n

share :: Int -> Int
share n
  | isSmall n = 100 `div` n
  | otherwise = length
      [ p1, p2, p3, p4, p5, p6, p7, p8, p9, p10,
        p11, p12, p13, p14, p15, p16, p17, p18, p19, p20,
        p21, p22, p23, p24, p25, p26, p27, p28, p29, p30,
        p31, p32, p33, p34, p35, p36, p37, p38, p39, p40,
        p41, p42, p43, p44, p45, p46, p47, p48, p49, p50,
        p51, p52, p53, p54, p55, p56, p57, p58, p59, p60,
        p61, p62, p63, p64, p65, p66, p67, p68, p69, p70,
        p71, p72, p73, p74, p75, p76, p77, p78, p79, p80,
        p81, p82, p83, p84, p85, p86, p87, p88, p89, p90,
        p91, p92, p93, p94, p95, p96, p97, p98, p99, p100,
        p101, p102, p103, p104, p105, p106, p107, p108, p109, p110,
        p111, p112, p113, p114, p115, p116, p117, p118, p119, p120,
        p121, p122, p123, p124, p125, p126, p127, p128, p129, p130,
        p131, p132, p133, p134, p135, p136, p137, p138, p139, p140,
        p141, p142, p143, p144, p145, p146, p147, p148, p149, p150,
        p151, p152, p153, p154, p155, p156, p157, p158, p159, p160,
        p161, p162, p163, p164, p165, p166, p167, p168, p169, p170,
        p171, p172, p173, p174, p175, p176, p177, p178, p179, p180,
        p181, p182, p183, p184, p185, p186, p187, p188, p189, p190,
        p191, p192, p193, p194, p195, p196, p197, p198, p199, p200 ]
  where
    p1 = previous 1; p2 = previous 1; p3 = previous 1; p4 = previous 1; p5 = previous 1
    p6 = previous 1; p7 = previous 1; p8 = previous 1; p9 = previous 1; p10 = previous 1
    p11 = previous 1; p12 = previous 1; p13 = previous 1; p14 = previous 1; p15 = previous 1
    p16 = previous 1; p17 = previous 1; p18 = previous 1; p19 = previous 1; p20 = previous 1
    p21 = previous 1; p22 = previous 1; p23 = previous 1; p24 = previous 1; p25 = previous 1
    p26 = previous 1; p27 = previous 1; p28 = previous 1; p29 = previous 1; p30 = previous 1
    p31 = previous 1; p32 = previous 1; p33 = previous 1; p34 = previous 1; p35 = previous 1
    p36 = previous 1; p37 = previous 1; p38 = previous 1; p39 = previous 1; p40 = previous 1
    p41 = previous 1; p42 = previous 1; p43 = previous 1; p44 = previous 1; p45 = previous 1
    p46 = previous 1; p47 = previous 1; p48 = previous 1; p49 = previous 1; p50 = previous 1
    p51 = previous 1; p52 = previous 1; p53 = previous 1; p54 = previous 1; p55 = previous 1
    p56 = previous 1; p57 = previous 1; p58 = previous 1; p59 = previous 1; p60 = previous 1
    p61 = previous 1; p62 = previous 1; p63 = previous 1; p64 = previous 1; p65 = previous 1
    p66 = previous 1; p67 = previous 1; p68 = previous 1; p69 = previous 1; p70 = previous 1
    p71 = previous 1; p72 = previous 1; p73 = previous 1; p74 = previous 1; p75 = previous 1
    p76 = previous 1; p77 = previous 1; p78 = previous 1; p79 = previous 1; p80 = previous 1
    p81 = previous 1; p82 = previous 1; p83 = previous 1; p84 = previous 1; p85 = previous 1
    p86 = previous 1; p87 = previous 1; p88 = previous 1; p89 = previous 1; p90 = previous 1
    p91 = previous 1; p92 = previous 1; p93 = previous 1; p94 = previous 1; p95 = previous 1
    p96 = previous 1; p97 = previous 1; p98 = previous 1; p99 = previous 1; p100 = previous 1
    p101 = previous 1; p102 = previous 1; p103 = previous 1; p104 = previous 1; p105 = previous 1
    p106 = previous 1; p107 = previous 1; p108 = previous 1; p109 = previous 1; p110 = previous 1
    p111 = previous 1; p112 = previous 1; p113 = previous 1; p114 = previous 1; p115 = previous 1
    p116 = previous 1; p117 = previous 1; p118 = previous 1; p119 = previous 1; p120 = previous 1
    p121 = previous 1; p122 = previous 1; p123 = previous 1; p124 = previous 1; p125 = previous 1
    p126 = previous 1; p127 = previous 1; p128 = previous 1; p129 = previous 1; p130 = previous 1
    p131 = previous 1; p132 = previous 1; p133 = previous 1; p134 = previous 1; p135 = previous 1
    p136 = previous 1; p137 = previous 1; p138 = previous 1; p139 = previous 1; p140 = previous 1
    p141 = previous 1; p142 = previous 1; p143 = previous 1; p144 = previous 1; p145 = previous 1
    p146 = previous 1; p147 = previous 1; p148 = previous 1; p149 = previous 1; p150 = previous 1
    p151 = previous 1; p152 = previous 1; p153 = previous 1; p154 = previous 1; p155 = previous 1
    p156 = previous 1; p157 = previous 1; p158 = previous 1; p159 = previous 1; p160 = previous 1
    p161 = previous 1; p162 = previous 1; p163 = previous 1; p164 = previous 1; p165 = previous 1
    p166 = previous 1; p167 = previous 1; p168 = previous 1; p169 = previous 1; p170 = previous 1
    p171 = previous 1; p172 = previous 1; p173 = previous 1; p174 = previous 1; p175 = previous 1
    p176 = previous 1; p177 = previous 1; p178 = previous 1; p179 = previous 1; p180 = previous 1
    p181 = previous 1; p182 = previous 1; p183 = previous 1; p184 = previous 1; p185 = previous 1
    p186 = previous 1; p187 = previous 1; p188 = previous 1; p189 = previous 1; p190 = previous 1
    p191 = previous 1; p192 = previous 1; p193 = previous 1; p194 = previous 1; p195 = previous 1
    p196 = previous 1; p197 = previous 1; p198 = previous 1; p199 = previous 1; p200 = previous 1
