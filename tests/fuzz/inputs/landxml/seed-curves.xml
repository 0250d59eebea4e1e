<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
<Units><Metric linearUnit="meter" elevationUnit="meter"/></Units>
<Alignments>
<Alignment name="East" length="1000" staStart="12000">
<CoordGeom>
<Line><Start>0 0</Start><End>0 200</End></Line>
<Spiral length="100" radiusStart="INF" radiusEnd="800" rot="ccw" spiType="clothoid"/>
<Curve rot="ccw"><Start>0 0</Start><Center>800 0</Center><End>97.934 383.540</End></Curve>
<Curve rot="cw" radius="1500" length="300"/>
</CoordGeom>
<StaEquation staInternal="12500" staBack="12500" staAhead="12400" staIncrement="increasing"/>
<Profile>
<ProfSurf name="Ground"><PntList2D>12000 101 12500 160 13000 104</PntList2D></ProfSurf>
<ProfAlign name="Design">
<PVI>12000 100</PVI>
<ParaCurve length="100">12200 104</ParaCurve>
<UnsymParaCurve lengthIn="40" lengthOut="120">12450 101.5</UnsymParaCurve>
<CircCurve length="120" radius="-4000">12750 104.5</CircCurve>
<PVI>13000 99.5</PVI>
<Feature code="x"/>
</ProfAlign>
</Profile>
</Alignment>
<Alignment name="Ramp" staStart="0"><CoordGeom><IrregularLine/></CoordGeom></Alignment>
</Alignments>
</LandXML>
@@@
12+450 R2
km 12.050
