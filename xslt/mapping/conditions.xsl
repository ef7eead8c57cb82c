<?xml version="1.0" encoding="UTF-8"?>
<!-- The 'when' column. Each condition leads to the next, and all must hold. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="named-tests" as="map(*)" select="cw:named-functions('test', 2)"/>

  <!-- $index is the subfield under test, or 0 for the whole field. -->
  <xsl:function name="cw:holds" as="xs:boolean">
    <xsl:param name="when" as="map(*)"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:variable name="kind" as="xs:string" select="$when('kind')"/>
    <xsl:variable name="of" as="xs:string" select="$when('of')"/>
    <xsl:variable name="is-met" as="xs:boolean" select="
        if ($kind eq 'ind1') then contains($of, cw:ind1($field))
        else if ($kind eq 'ind2') then contains($of, cw:ind2($field))
        else if ($kind eq 'has-subfield') then exists($subfields[starts-with(., $of)][string-length() gt 1])
        else if ($kind eq 'subfield') then (some $value in cw:values($subfields, $of) satisfies cw:fits($value, $when))
        else if ($kind eq 'value') then cw:fits(substring($subfields[$index], 2), $when)
        else if ($kind eq 'repeat') then cw:follows($subfields, $index, cw:code($subfields[$index]))
        else if ($kind eq 'after') then cw:follows($subfields, $index, $of)
        else if ($kind eq 'previous') then $index gt 1 and contains($of, cw:code($subfields[$index - 1]))
        else if ($kind eq 'mark') then cw:follows-mark($subfields, $index, $of)
        else if ($kind eq 'label') then
          cw:has-label(if ($index eq 0) then cw:first($field, 'a') else substring($subfields[$index], 2), $of)
        else if ($kind eq 'first') then cw:is-first($field, $of)
        else if ($kind eq 'has') then exists($field/../*[contains($of, local-name())])
        else if ($kind eq 'position') then cw:position-fits($field, $when)
        else if ($kind eq 'language') then cw:language($field/..) eq $of
        else if ($kind eq 'option') then $options($of) = true()
        else $named-tests($of)($field, $subfields)"/>
    <xsl:sequence select="
        $is-met ne map:contains($when, 'not')
        and (not(map:contains($when, 'and')) or cw:holds($when('and'), $field, $subfields, $index))"/>
  </xsl:function>

  <xsl:function name="cw:fits" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="when" as="map(*)"/>
    <xsl:sequence select="
        if (map:contains($when, 'among')) then map:contains($when('among'), lower-case(normalize-space($value)))
        else if (map:contains($when, 'pattern')) then matches($value, $when('pattern'))
        else cw:is-word(cw:without-end-mark(normalize-space($value)), $when('words'))"/>
  </xsl:function>

  <xsl:function name="cw:follows" as="xs:boolean">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:param name="wanted" as="xs:string"/>
    <xsl:sequence select="some $earlier in subsequence($subfields, 1, $index - 1) satisfies contains($wanted, cw:code($earlier))"/>
  </xsl:function>

  <!-- The mark ends the text before this subfield or, in sloppy records, opens the subfield itself. -->
  <xsl:function name="cw:follows-mark" as="xs:boolean">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:param name="marks" as="xs:string"/>
    <xsl:variable name="before" as="xs:string" select="normalize-space($subfields[$index - 1])"/>
    <xsl:sequence select="
        if ($before eq '') then false()
        else if (contains('0123456789', cw:code($before))) then cw:follows-mark(remove($subfields, $index - 1), $index - 1, $marks)
        else contains($marks, cw:last-character($before))
          or (substring($subfields[$index], 3, 1) eq ' ' and contains($marks, substring($subfields[$index], 2, 1)))"/>
  </xsl:function>

  <!-- The same data in another script does not count as an earlier field. -->
  <xsl:function name="cw:is-first" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="names" as="xs:string"/>
    <xsl:variable name="among" as="xs:string" select="if ($names eq '') then local-name($field) else $names"/>
    <xsl:sequence select="
        empty($field/preceding-sibling::*[contains($among, local-name())][not(cw:is-other-script(.))][1])"/>
  </xsl:function>

  <xsl:function name="cw:position-fits" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="when" as="map(*)"/>
    <xsl:variable name="name" as="xs:string" select="$when('of')"/>
    <xsl:variable name="holder" as="element()?" select="
        if (local-name($field) eq $name) then $field else ($field/../*[local-name() eq $name])[1]"/>
    <xsl:variable name="text" as="xs:string" select="
        if ($when('code') eq '') then string($holder) else cw:first($holder, $when('code'))"/>
    <xsl:sequence select="exists($holder) and cw:fits(substring($text, $when('start'), $when('length')), $when)"/>
  </xsl:function>

</xsl:stylesheet>
