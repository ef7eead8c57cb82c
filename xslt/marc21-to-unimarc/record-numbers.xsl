<?xml version="1.0" encoding="UTF-8"?>
<!-- Record numbers to UNIMARC: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test"
    xmlns:value="urn:crosswalk:value">

  <!-- 003 and 001 make an 035, unless the record already gives its number at that agency. Where that number is another,
       003 was left over from an earlier system, and an 035 made from it would match the wrong record. -->
  <xsl:function name="rule:record-source" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="agency" as="xs:string" select="normalize-space($field)"/>
    <xsl:variable name="prefix" as="xs:string" select="'(' || $agency || ')'"/>
    <xsl:variable name="given" as="xs:string*" select="
        $record/f035 ! cw:first(., 'a')[starts-with(., $prefix)][. ne $prefix],
        $record/f016[cw:first(., '2') eq $agency] ! ($prefix || cw:first(., 'a'))"/>
    <xsl:sequence select="
        if ($agency eq '' or normalize-space($record/f001[1]) eq '' or contains($agency, '://')) then cw:unmapped($field)
        else if (($agency eq 'FrPBN' and cw:is-bnf-record($record)) or exists($given[cw:is-own-number(., $record)])) then ()
        else if (exists($given)) then cw:finding('agency-code-dropped', '003', '', $agency, '')
        else cw:field($plan('to'), '  ', 'a' || $prefix || normalize-space($record/f001[1]))"/>
  </xsl:function>

  <!-- A library that 040 names gave the number as a cataloguing agency, in 801 $h. -->
  <xsl:function name="test:number-of-sudoc-library" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        contains('0123456789I', substring($subfields[1], 3, 1)) and empty($subfields[2])
        and matches($subfields[1], '^a\((\d[\dAB]\d{7}(:\d{8}[\dX])?|ILN\d{1,3})\).')
        and not(contains($field/../f040[1], substring-before(substring($subfields[1], 3), ')')))"/>
  </xsl:function>

  <xsl:function name="rule:local-number" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="owner" as="xs:string" select="substring-before(substring($subfields[1], 3), ')')"/>
    <xsl:sequence select="
        cw:apply($field, $plan, (
          if (starts-with($owner, 'ILN')) then '1' || substring($owner, 4) else '5' || $owner, 'a' || substring-after($subfields[1], ')')))"/>
  </xsl:function>

  <!-- The 024 that becomes 003, which may not repeat. -->
  <xsl:function name="cw:own-address-field" as="element()?">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="addresses" as="element()*" select="$record/f024[cw:ind1(.) eq '7'][cw:first(., '2') eq 'uri']"/>
    <xsl:sequence select="
        ($addresses[cw:is-label(cw:first(., 'q'), 'record-address')],
         $addresses[not(contains(., '&#9;q'))][test:address-of-this-record(., cw:subfields(.))])[1]"/>
  </xsl:function>

  <xsl:function name="test:first-own-address" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists(cw:own-address-field($field/..)[. is $field])"/>
  </xsl:function>

  <xsl:function name="test:ppn-in-address" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="ends-with(cw:first(cw:own-address-field($field/..), 'a'), 'sudoc.fr/' || substring-after(cw:first($field, 'a'), ')'))"/>
  </xsl:function>

  <!-- The BnF and the Sudoc link their own records by a bare number. Any other number keeps its source. -->
  <xsl:function name="value:linked-record" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        if ((starts-with($value, '(FrPBN)') and cw:is-bnf-record($field/..))
            or (starts-with($value, '(PPN)') and exists($field/../f035[starts-with(cw:first(., 'a'), '(PPN)')])))
        then substring-after($value, ')') else $value"/>
  </xsl:function>

</xsl:stylesheet>
