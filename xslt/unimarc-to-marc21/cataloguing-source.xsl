<?xml version="1.0" encoding="UTF-8"?>
<!-- Field 040, from every 801 and the language of cataloguing. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule">

  <xsl:function name="rule:cataloguing-source" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="sources" as="element()*" select="$record/f801"/>
    <xsl:variable name="language" as="xs:string?" select="
        $record/f100[1]
        ! $codes('languages:given>code')(substring(cw:general-data(.), if ($is-authority) then 10 else 23, 3))"/>
    <!-- Each agency after its function. A blank function is read as original cataloguing. -->
    <xsl:variable name="agencies" as="xs:string*" select="
        $sources ! (translate(cw:ind2(.), ' |', '00') || normalize-space(cw:first(., 'b')))[string-length() gt 1]"/>
    <xsl:variable name="conventions" as="xs:string*" select="
        ($sources ! cw:values(cw:subfields(.), 'g'), $record[$is-authority]/f152 ! cw:first(., 'a'))"/>
    <xsl:variable name="thesaurus" as="xs:string?" select="
        $record[$is-authority]/f152[1] ! $codes('authority-thesauri:unimarc>source')(lower-case(cw:first(., 'b')))"/>
    <xsl:variable name="details" as="xs:string*" select="
        $sources ! string-join(cw:subfields(.)[contains('ac2', cw:code(.))] ! ('$' || .))[. ne '']"/>
    <xsl:sequence select="
        cw:cataloguing-source($language, $agencies, $conventions, $thesaurus),
        if (exists($details)) then cw:finding('source-details-dropped', '801', '040', string-join($details, ' ; '), '') else ()"/>
  </xsl:function>

  <!-- 040 has one original and one transcribing agency; the issuing agency stands in for the latter. The others modified the record. -->
  <xsl:function name="cw:cataloguing-source" as="xs:string?">
    <xsl:param name="language" as="xs:string?"/>
    <xsl:param name="agencies" as="xs:string*"/>
    <xsl:param name="rules" as="xs:string*"/>
    <xsl:param name="thesaurus" as="xs:string?"/>
    <xsl:variable name="original" as="xs:string?" select="$agencies[starts-with(., '0')][1]"/>
    <xsl:variable name="transcribing" as="xs:string?" select="
        ($agencies[starts-with(., '1')], $agencies[starts-with(., '3')])[1]"/>
    <xsl:variable name="modifying" as="xs:string*" select="
        $agencies[starts-with(., '2') or not(substring(., 2) = ($original, $transcribing) ! substring(., 2))]"/>
    <xsl:variable name="conventions" as="xs:string*" select="
        distinct-values(
          $rules ! normalize-space()[.] ! ($codes('conventions:unimarc>marc21')(lower-case(.)), .)[1])"/>
    <!-- Leader/18 says AACR 2, unless punctuation is omitted. -->
    <xsl:variable name="is-in-leader" as="xs:boolean" select="
        $punctuates and not($is-authority) and deep-equal($conventions, 'aacr')"/>
    <xsl:variable name="subfields" as="xs:string*" select="
        (
          $original ! ('a' || substring(., 2)), $language ! ('b' || .), $conventions[not($is-in-leader)] ! ('e' || .),
          $transcribing ! ('c' || substring(., 2)), $modifying ! ('d' || substring(., 2)), $thesaurus ! ('f' || .))"/>
    <xsl:sequence select="if (exists($subfields)) then cw:field('040', '  ', $subfields) else ()"/>
  </xsl:function>

  <!-- The record's number at the agency goes to 035, unless it is the 001. -->
  <xsl:function name="rule:originating-source" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="number" as="xs:string" select="normalize-space(cw:first($field, 'h'))"/>
    <xsl:variable name="agency" as="xs:string" select="normalize-space(cw:first($field, 'b'))"/>
    <xsl:sequence select="
        if ($number eq '' or $number = $field/../f001) then ()
        else '035   &#9;a' || ('(' || $agency || ')')[$agency ne '' and not(starts-with($number, '('))] || $number,
        cw:unplaced($field, $plan, $subfields[
          not(contains('acg2', cw:code(.)) or (contains('bh', cw:code(.)) and substring(., 2) eq cw:first($field, cw:code(.))))])"/>
  </xsl:function>

  <!-- The rules and a known subject system are in 040 and 008 already. -->
  <xsl:function name="rule:authority-rules" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:unplaced($field, $plan, $subfields[
          not(starts-with(., 'a') or starts-with(., 'b') and map:contains($codes('authority-thesauri:unimarc>fixed'), lower-case(substring(., 2))))])"/>
  </xsl:function>

</xsl:stylesheet>
