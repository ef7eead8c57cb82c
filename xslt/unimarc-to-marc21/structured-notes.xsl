<?xml version="1.0" encoding="UTF-8"?>
<!-- Notes that MARC 21 divides otherwise than UNIMARC: contents, original version, reproduction and acquisition. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule">

  <!-- The Sudoc's 359 puts a page before its title, as does a 327 that opens with one, and a number such as "1."
       always stands before it. Such an element, which the rows find in $G, starts the item. -->
  <xsl:function name="rule:contents" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="shape" as="xs:string" select="string-join($subfields ! cw:code(.))"/>
    <xsl:variable name="leads" as="xs:boolean" select="exists($field/self::f359) or matches($shape, '^[^a-i]*[pvz]')"/>
    <xsl:variable name="marked" as="xs:string*" select="
        $subfields ! (
          if (contains('pvz', cw:code(.)) and ($leads or (starts-with(., 'z') and ends-with(., '.'))) and substring(., 2, 1) ne '('
              and matches(substring($shape, position()), '^(v?p?|z)[b-i]|^v$'))
          then 'G' || substring(., 2) else .)"/>
    <xsl:sequence select="
        cw:apply($field, $plan, $marked),
        cw:finding('contents-levels-lost', cw:tag($field), $plan('to'), '', '')[matches($shape, '[c-i]')]"/>
  </xsl:function>

  <!-- "Facsimile of: Paris : Foucault, 1711" has an introductory phrase ($P) and an imprint ($C). -->
  <xsl:function name="rule:original-version" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:apply($field, $plan,
          for $subfield in $subfields
          return let $rest := substring-after($subfield, ': ')
            return if ($rest ne '' and matches($subfield, '^a[^:]* (de|du|of|as|from|published|von|di)\s?: ', 'i'))
              then ('P' || substring(substring-before($subfield, ': '), 2) || ':',
                    (if (matches($rest, '^([^:/]+( : [^:/]+)?, )?\D{0,5}\d{4}[\d\-\]?.]*$')) then 'C' else 'a') || $rest)
              else $subfield)"/>
  </xsl:function>

  <!-- Type. Place : agency, date. The rest: as a structured 325 would have them. -->
  <xsl:variable name="reproduction-form" static="yes" select="
      '^a([^.:]+)\. ([^:]+) : ([^:]+?), (\[?c?\d{4}[\d\-?]*\]?)(?:\.? (.+)|\.?)$'"/>

  <xsl:function name="rule:reproduction" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:apply($field, $plan,
          $subfields ! (
            if (matches(., $reproduction-form))
            then tokenize(replace(., $reproduction-form, 'b$1&#9;c$2&#9;d$3&#9;e$4&#9;n$5'), '&#9;')[. ne 'n'] ! cw:reproduction-details(.)
            else .))"/>
  </xsl:function>

  <!-- After the date come the extent, which starts with a number, the series in parentheses, then notes. -->
  <xsl:function name="cw:reproduction-details" as="xs:string*">
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:sequence select="
        if (starts-with($subfield, 'n'))
        then tokenize(
          replace($subfield, '^n(?:(\d+ .+?)(?:\.? \((.+?)\)|$)|\((.+?)\))?\.? ?(.*)$', 'f$1&#9;g$2$3&#9;n$4'), '&#9;')[string-length() gt 1]
        else $subfield"/>
  </xsl:function>

  <!-- 037 has one source and one stock number. A source opens a group, as does a second stock number. -->
  <xsl:function name="rule:acquisition" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:for-each-group select="$subfields" group-starting-with=".[starts-with(., 'a')]">
      <xsl:variable name="source" as="xs:string?" select="current-group()[1][starts-with(., 'a')]"/>
      <xsl:sequence select="
          if (empty(cw:values(current-group(), 'b')[2])) then cw:apply($field, $plan, current-group())
          else cw:divided(current-group()[not(starts-with(., 'a'))], 'b', false()) ! cw:apply($field, $plan, ($source, ?*))"/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
