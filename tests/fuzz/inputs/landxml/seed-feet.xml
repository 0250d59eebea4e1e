<!DOCTYPE LandXML SYSTEM "landxml.dtd">
<x:LandXML xmlns:x="http://www.landxml.org/schema/LandXML-1.1">
<x:Units><x:Imperial linearUnit="USSurveyFoot" elevationUnit="feet"/></x:Units>
<x:Alignments><x:Alignment name="A &amp; B" staStart="1000" length="2000">
<x:StaEquation staInternal="1000" staAhead="5000" staIncrement="decreasing"/>
<x:Profile><x:ProfAlign name="FG"><x:PVI>1000 100</x:PVI><x:PVI><![CDATA[2000 120]]></x:PVI><x:PVI>3E3 110</x:PVI></x:ProfAlign></x:Profile>
</x:Alignment></x:Alignments>
</x:LandXML>
@@@
Sta. 48+00.00
3100 ft
