<?xml version="1.0" encoding="UTF-8"?>
<!-- 200 and the variant titles to MARC 21: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test" xmlns:value="urn:crosswalk:value">

  <!-- Whether the MARC 21 record will have a 1XX. -->
  <xsl:function name="test:main-entry" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists($field/../(f700, f710, f720, f740, f500[cw:ind2(.) eq '1'], (f506, f507)[cw:ind1(.) eq '1']))"/>
  </xsl:function>

  <!-- Puts the elements in the order of 245, and calls each title after the first $A. -->
  <xsl:function name="rule:title-statement" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="shape" as="xs:string" select="string-join($subfields ! cw:code(.))"/>
    <xsl:variable name="first" as="xs:integer" select="string-length(substring-before($shape, 'a')) + 1"/>
    <xsl:variable name="named" as="xs:string*" select="
        if (contains(substring-after($shape, 'a'), 'a'))
        then $subfields ! (if (position() gt $first and starts-with(., 'a')) then 'A' || substring(., 2) else .)
        else $subfields"/>
    <!-- A volume that repeats the number of the part is said once. -->
    <xsl:variable name="distinct" as="xs:string*" select="$named[not(starts-with(., 'v') and 'h' || substring(., 2) = $named)]"/>
    <xsl:sequence select="
        cw:apply($field, $plan,
          if (matches($shape, '^ab?e*f?g*$')) then $subfields else cw:designation-after-title(cw:parts-before-responsibility($distinct)))"/>
  </xsl:function>

  <!-- 245 codes nothing after $c. Parts and subtitles that merely trail the responsibility move before it. -->
  <xsl:function name="cw:parts-before-responsibility" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        if (matches(string-join($subfields ! cw:code(.)), '^[^Acdfg]*[fg]+[behiv]+[^Aa-y]*$'))
        then ($subfields[not(cw:code(.) = ('f', 'g'))], $subfields[cw:code(.) = ('f', 'g')])
        else $subfields"/>
  </xsl:function>

  <!-- The general material designation follows the first title proper, parts included. -->
  <xsl:function name="cw:designation-after-title" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="index" as="xs:integer?" select="index-of($subfields ! cw:code(.), 'b')[1]"/>
    <xsl:variable name="others" as="xs:string*" select="remove($subfields, ($index, 0)[1])"/>
    <xsl:variable name="after-title" as="xs:integer" select="
        (index-of($others ! contains('Acdefgr', cw:code(.)), true()), count($others) + 1)[1]"/>
    <xsl:sequence select="insert-before($others, $after-title, $subfields[position() eq $index])"/>
  </xsl:function>

  <!-- An undefined indicator is trusted only if what it counts is an article. -->
  <xsl:function name="value:counted-article" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="count" as="xs:integer" select="xs:integer(cw:ind2($field))"/>
    <xsl:sequence select="
        if (cw:is-word(replace(substring($value, 1, $count), '[ ''’\-]$', ''), 'articles'))
        then value:nonfiling($value, $field, 'ind2')[1] else $value"/>
  </xsl:function>

  <xsl:function name="value:parenthesised" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="if (contains($value, '(')) then $value else '(' || $value || ')'"/>
  </xsl:function>

  <xsl:function name="value:display-text" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="cw:with-mark($value, if (cw:language($field/..) eq 'fr') then ' :' else ':')"/>
  </xsl:function>

</xsl:stylesheet>
